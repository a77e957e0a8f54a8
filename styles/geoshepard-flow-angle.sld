<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-flow-angle</Name>
    <UserStyle>
      <Title>Flow direction, D-infinity</Title>
      <Abstract>Radians anticlockwise from east.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#d9b53c" quantity="0" label="east"/>
              <ColorMapEntry color="#d8504a" quantity="1.5708" label="north"/>
              <ColorMapEntry color="#3f7fd0" quantity="3.1416" label="west"/>
              <ColorMapEntry color="#4fae5c" quantity="4.7124" label="south"/>
              <ColorMapEntry color="#d9b53c" quantity="6.2832" label="east"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
