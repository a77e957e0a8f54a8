<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-hand</Name>
    <UserStyle>
      <Title>Height above nearest drainage</Title>
      <Abstract>Metres.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#17479e" quantity="0" label="0 m"/>
              <ColorMapEntry color="#6fb4d8" quantity="2" label="2 m"/>
              <ColorMapEntry color="#d8ecd9" quantity="10" label="10 m"/>
              <ColorMapEntry color="#e6dc9a" quantity="50" label="50 m"/>
              <ColorMapEntry color="#9c7b66" quantity="200" label="200 m"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
