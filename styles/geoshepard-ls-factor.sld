<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-ls-factor</Name>
    <UserStyle>
      <Title>LS factor</Title>
      <Abstract>The slope length and steepness factor of the soil loss equation.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#e9f3df" quantity="0" label="0"/>
              <ColorMapEntry color="#fde79a" quantity="2" label="2"/>
              <ColorMapEntry color="#f7a94f" quantity="10" label="10"/>
              <ColorMapEntry color="#c9383a" quantity="25" label="25"/>
              <ColorMapEntry color="#35103f" quantity="60" label="60"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
