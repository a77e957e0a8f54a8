<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-error</Name>
    <UserStyle>
      <Title>Expected error</Title>
      <Abstract>SurfaceError, from 0 to high. Set that in the request, as in env=high:5.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#ffffff" quantity="0" label="0"/>
              <ColorMapEntry color="#fcd9a8" quantity="${0.25 * env('high', 50)}" label="${0.25 * env('high', 50)}"/>
              <ColorMapEntry color="#ee7f57" quantity="${0.5 * env('high', 50)}" label="${0.5 * env('high', 50)}"/>
              <ColorMapEntry color="#7a1450" quantity="${1 * env('high', 50)}" label="${1 * env('high', 50)}"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
