<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-aspect</Name>
    <UserStyle>
      <Title>Aspect</Title>
      <Abstract>Degrees clockwise from north.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#d8504a" quantity="0" label="north"/>
              <ColorMapEntry color="#d9b53c" quantity="90" label="east"/>
              <ColorMapEntry color="#4fae5c" quantity="180" label="south"/>
              <ColorMapEntry color="#3f7fd0" quantity="270" label="west"/>
              <ColorMapEntry color="#d8504a" quantity="360" label="north"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
