<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-flow-accumulation</Name>
    <UserStyle>
      <Title>Flow accumulation</Title>
      <Abstract>Number of cells, on a logarithmic scale.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#f7f5ec" quantity="1" label="1 cell"/>
              <ColorMapEntry color="#dcebe6" quantity="10" label="10 cells"/>
              <ColorMapEntry color="#8cc5dc" quantity="100" label="100 cells"/>
              <ColorMapEntry color="#3a87c6" quantity="1000" label="1000 cells"/>
              <ColorMapEntry color="#17479e" quantity="10000" label="10000 cells"/>
              <ColorMapEntry color="#081d58" quantity="1000000" label="1000000 cells"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
