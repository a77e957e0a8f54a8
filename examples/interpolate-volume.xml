<?xml version="1.0" encoding="UTF-8"?>
<!-- Temperatures in four boreholes, interpolated to a band for each of three depths. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>shepard:InterpolateVolume</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>data</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="application/json"><![CDATA[{"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"celsius": 8.0}, "geometry": {"type": "Point", "coordinates": [10.0, 45.0, 0.0]}},
          {"type": "Feature", "properties": {"celsius": 13.0}, "geometry": {"type": "Point", "coordinates": [10.0, 45.0, -25.0]}},
          {"type": "Feature", "properties": {"celsius": 18.0}, "geometry": {"type": "Point", "coordinates": [10.0, 45.0, -50.0]}},
          {"type": "Feature", "properties": {"celsius": 8.0}, "geometry": {"type": "Point", "coordinates": [10.01, 45.0, 0.0]}},
          {"type": "Feature", "properties": {"celsius": 13.0}, "geometry": {"type": "Point", "coordinates": [10.01, 45.0, -25.0]}},
          {"type": "Feature", "properties": {"celsius": 18.0}, "geometry": {"type": "Point", "coordinates": [10.01, 45.0, -50.0]}},
          {"type": "Feature", "properties": {"celsius": 8.0}, "geometry": {"type": "Point", "coordinates": [10.0, 45.01, 0.0]}},
          {"type": "Feature", "properties": {"celsius": 13.0}, "geometry": {"type": "Point", "coordinates": [10.0, 45.01, -25.0]}},
          {"type": "Feature", "properties": {"celsius": 18.0}, "geometry": {"type": "Point", "coordinates": [10.0, 45.01, -50.0]}},
          {"type": "Feature", "properties": {"celsius": 8.0}, "geometry": {"type": "Point", "coordinates": [10.01, 45.01, 0.0]}},
          {"type": "Feature", "properties": {"celsius": 13.0}, "geometry": {"type": "Point", "coordinates": [10.01, 45.01, -25.0]}},
          {"type": "Feature", "properties": {"celsius": 18.0}, "geometry": {"type": "Point", "coordinates": [10.01, 45.01, -50.0]}}
        ]}]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>valueAttr</ows:Identifier>
      <wps:Data><wps:LiteralData>celsius</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>levels</ows:Identifier>
      <wps:Data><wps:LiteralData>-10,-20,-30</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>outputWidth</ows:Identifier>
      <wps:Data><wps:LiteralData>50</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="image/tiff">
      <ows:Identifier>result</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
