<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-zonal-mean</Name>
    <UserStyle>
      <Title>Mean by zone</Title>
      <Abstract>ZonalSummary, from low to high. Set them in the request, as in env=low:-20;high:30.</Abstract>
      <FeatureTypeStyle>
        <Rule>
          <ogc:Filter><ogc:Not><ogc:PropertyIsNull><ogc:PropertyName>mean</ogc:PropertyName></ogc:PropertyIsNull></ogc:Not></ogc:Filter>
          <PolygonSymbolizer>
            <Fill>
              <CssParameter name="fill">
                <ogc:Function name="Interpolate">
                  <ogc:Div>
                    <ogc:Sub><ogc:PropertyName>mean</ogc:PropertyName><ogc:Function name="env"><ogc:Literal>low</ogc:Literal><ogc:Literal>0</ogc:Literal></ogc:Function></ogc:Sub>
                    <ogc:Sub>
                      <ogc:Function name="env"><ogc:Literal>high</ogc:Literal><ogc:Literal>100</ogc:Literal></ogc:Function>
                      <ogc:Function name="env"><ogc:Literal>low</ogc:Literal><ogc:Literal>0</ogc:Literal></ogc:Function>
                    </ogc:Sub>
                  </ogc:Div>
                  <ogc:Literal>0</ogc:Literal><ogc:Literal>#30205e</ogc:Literal>
                  <ogc:Literal>0.25</ogc:Literal><ogc:Literal>#35608d</ogc:Literal>
                  <ogc:Literal>0.5</ogc:Literal><ogc:Literal>#25958b</ogc:Literal>
                  <ogc:Literal>0.75</ogc:Literal><ogc:Literal>#6cc766</ogc:Literal>
                  <ogc:Literal>1</ogc:Literal><ogc:Literal>#f5e641</ogc:Literal>
                  <ogc:Literal>color</ogc:Literal>
                </ogc:Function>
              </CssParameter>
            </Fill>
            <Stroke>
              <CssParameter name="stroke">#ffffff</CssParameter>
              <CssParameter name="stroke-width">0.5</CssParameter>
            </Stroke>
          </PolygonSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
