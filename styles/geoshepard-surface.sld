<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-surface</Name>
    <UserStyle>
      <Title>Any surface</Title>
      <Abstract>Values from low to high in one band. Set the three in the request, as in env=low:-20;high:30;band:2.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ChannelSelection>
              <GrayChannel>
                <SourceChannelName>
                  <ogc:Function name="env"><ogc:Literal>band</ogc:Literal><ogc:Literal>1</ogc:Literal></ogc:Function>
                </SourceChannelName>
              </GrayChannel>
            </ChannelSelection>
            <ColorMap>
              <ColorMapEntry color="#30205e" quantity="${env('low', 0)}" label="${env('low', 0)}"/>
              <ColorMapEntry color="#35608d" quantity="${0.75 * env('low', 0) + 0.25 * env('high', 100)}" label="${0.75 * env('low', 0) + 0.25 * env('high', 100)}"/>
              <ColorMapEntry color="#25958b" quantity="${0.5 * env('low', 0) + 0.5 * env('high', 100)}" label="${0.5 * env('low', 0) + 0.5 * env('high', 100)}"/>
              <ColorMapEntry color="#6cc766" quantity="${0.25 * env('low', 0) + 0.75 * env('high', 100)}" label="${0.25 * env('low', 0) + 0.75 * env('high', 100)}"/>
              <ColorMapEntry color="#f5e641" quantity="${env('high', 100)}" label="${env('high', 100)}"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
