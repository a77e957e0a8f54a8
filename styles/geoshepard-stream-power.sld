<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-stream-power</Name>
    <UserStyle>
      <Title>Stream power index</Title>
      <Abstract>On a logarithmic scale.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#fffbe6" quantity="1" label="1"/>
              <ColorMapEntry color="#fde79a" quantity="10" label="10"/>
              <ColorMapEntry color="#f7a94f" quantity="100" label="100"/>
              <ColorMapEntry color="#c9383a" quantity="1000" label="1000"/>
              <ColorMapEntry color="#35103f" quantity="100000" label="100000"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
