<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-curvature</Name>
    <UserStyle>
      <Title>Curvature</Title>
      <Abstract>Per metre, from -high to high. Set that in the request, as in env=high:0.05.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#2a5ca8" quantity="${-1 * env('high', 0.005)}" label="concave"/>
              <ColorMapEntry color="#f5f5f5" quantity="0" label="straight"/>
              <ColorMapEntry color="#b2302b" quantity="${env('high', 0.005)}" label="convex"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
