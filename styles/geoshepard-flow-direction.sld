<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-flow-direction</Name>
    <UserStyle>
      <Title>Flow direction, D8</Title>
      <Abstract>ESRI codes.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="values">
              <ColorMapEntry color="#d9b53c" quantity="1" label="east"/>
              <ColorMapEntry color="#94b14c" quantity="2" label="south-east"/>
              <ColorMapEntry color="#4fae5c" quantity="4" label="south"/>
              <ColorMapEntry color="#479796" quantity="8" label="south-west"/>
              <ColorMapEntry color="#3f7fd0" quantity="16" label="west"/>
              <ColorMapEntry color="#8c688d" quantity="32" label="north-west"/>
              <ColorMapEntry color="#d8504a" quantity="64" label="north"/>
              <ColorMapEntry color="#d98243" quantity="128" label="north-east"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
