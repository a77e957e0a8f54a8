<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-slope</Name>
    <UserStyle>
      <Title>Slope</Title>
      <Abstract>Degrees.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#fffbe6" quantity="0" label="0°"/>
              <ColorMapEntry color="#fde79a" quantity="5" label="5°"/>
              <ColorMapEntry color="#f7a94f" quantity="15" label="15°"/>
              <ColorMapEntry color="#dd5535" quantity="25" label="25°"/>
              <ColorMapEntry color="#9c1c40" quantity="35" label="35°"/>
              <ColorMapEntry color="#35103f" quantity="60" label="60°"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
