<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-wetness</Name>
    <UserStyle>
      <Title>Topographic wetness index</Title>
      <Abstract>From dry to wet.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#b5793a" quantity="4" label="4"/>
              <ColorMapEntry color="#f1e3b8" quantity="6" label="6"/>
              <ColorMapEntry color="#c4e3da" quantity="8" label="8"/>
              <ColorMapEntry color="#4f9fcf" quantity="12" label="12"/>
              <ColorMapEntry color="#081d58" quantity="18" label="18"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
