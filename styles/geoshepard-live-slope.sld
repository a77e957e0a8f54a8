<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-live-slope</Name>
    <UserStyle>
      <Title>Live slope</Title>
      <Abstract>Renders a layer of points or contours as the slope of their DEM, interpolated on the fly.</Abstract>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="shepard:TerrainDerivative">
            <ogc:Function name="parameter"><ogc:Literal>data</ogc:Literal></ogc:Function>
            <!-- Name your own attribute, or omit this to use the z of the geometry. -->
            <ogc:Function name="parameter"><ogc:Literal>valueAttr</ogc:Literal><ogc:Literal>z</ogc:Literal></ogc:Function>
            <ogc:Function name="parameter"><ogc:Literal>derivative</ogc:Literal><ogc:Literal>slope</ogc:Literal></ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputBBOX</ogc:Literal>
              <ogc:Function name="env"><ogc:Literal>wms_bbox</ogc:Literal></ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputWidth</ogc:Literal>
              <ogc:Function name="env"><ogc:Literal>wms_width</ogc:Literal></ogc:Function>
            </ogc:Function>
            <ogc:Function name="parameter">
              <ogc:Literal>outputHeight</ogc:Literal>
              <ogc:Function name="env"><ogc:Literal>wms_height</ogc:Literal></ogc:Function>
            </ogc:Function>
          </ogc:Function>
        </Transformation>
        <Rule>
          <RasterSymbolizer>
            <ColorMap>
              <ColorMapEntry color="#fffbe6" quantity="0" label="0°"/>
              <ColorMapEntry color="#fde79a" quantity="5" label="5°"/>
              <ColorMapEntry color="#f7a94f" quantity="15" label="15°"/>
              <ColorMapEntry color="#dd5535" quantity="25" label="25°"/>
              <ColorMapEntry color="#9c1c40" quantity="35" label="35°"/>
              <ColorMapEntry color="#35103f" quantity="60" label="60°"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
