<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld">
  <NamedLayer>
    <Name>geoshepard-water-table</Name>
    <UserStyle>
      <Title>Water table</Title>
      <Abstract>Head, from deep blue at the lowest to pale sand at the highest. Set low and high in the request, as in env=low:300;high:340.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#0b2f6b" quantity="${env('low', 0)}" label="${env('low', 0)}"/>
              <ColorMapEntry color="#1f6fb2" quantity="${0.75 * env('low', 0) + 0.25 * env('high', 100)}" label="${0.75 * env('low', 0) + 0.25 * env('high', 100)}"/>
              <ColorMapEntry color="#4fb0c6" quantity="${0.5 * env('low', 0) + 0.5 * env('high', 100)}" label="${0.5 * env('low', 0) + 0.5 * env('high', 100)}"/>
              <ColorMapEntry color="#a8dcc8" quantity="${0.25 * env('low', 0) + 0.75 * env('high', 100)}" label="${0.25 * env('low', 0) + 0.75 * env('high', 100)}"/>
              <ColorMapEntry color="#f6f0c8" quantity="${env('high', 100)}" label="${env('high', 100)}"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
