<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>geoshepard-live-dem</Name>
    <UserStyle>
      <Title>Live DEM</Title>
      <Abstract>Renders a layer of points or contours as a DEM, interpolated on the fly.</Abstract>
      <FeatureTypeStyle>
        <Transformation>
          <ogc:Function name="shepard:ReconstructDem">
            <ogc:Function name="parameter"><ogc:Literal>data</ogc:Literal></ogc:Function>
            <!-- Name your own attribute, or omit this to use the z of the geometry. -->
            <ogc:Function name="parameter"><ogc:Literal>valueAttr</ogc:Literal><ogc:Literal>z</ogc:Literal></ogc:Function>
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
              <ColorMapEntry color="#0b2a5b" quantity="-8000" label="-8000 m"/>
              <ColorMapEntry color="#2f6cae" quantity="-4000" label="-4000 m"/>
              <ColorMapEntry color="#8fc3e3" quantity="-200" label="-200 m"/>
              <ColorMapEntry color="#cfe8f5" quantity="-0.01"/>
              <ColorMapEntry color="#3f8253" quantity="0" label="0 m"/>
              <ColorMapEntry color="#74a866" quantity="200" label="200 m"/>
              <ColorMapEntry color="#b5c682" quantity="400" label="400 m"/>
              <ColorMapEntry color="#e6dc9a" quantity="700" label="700 m"/>
              <ColorMapEntry color="#c9a070" quantity="1100" label="1100 m"/>
              <ColorMapEntry color="#9c7b66" quantity="2000" label="2000 m"/>
              <ColorMapEntry color="#bdb3ab" quantity="3500" label="3500 m"/>
              <ColorMapEntry color="#ffffff" quantity="6000" label="6000 m"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
