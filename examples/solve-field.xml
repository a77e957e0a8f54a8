<?xml version="1.0" encoding="UTF-8"?>
<!-- The water table of an aquifer with recharge, between a river that falls from 310 to 300 m and a brook at 320 m. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:Identifier>shepard:SolveField</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>domain</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="application/json"><![CDATA[{"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"name": "aquifer"}, "geometry": {"type": "Polygon", "coordinates": [
            [[-84.38, 36.5], [-84.25, 36.47], [-84.12, 36.52], [-84.16, 36.6], [-84.11, 36.68], [-84.26, 36.72],
             [-84.37, 36.68], [-84.39, 36.59], [-84.38, 36.5]],
            [[-84.31, 36.53], [-84.3, 36.56], [-84.26, 36.54], [-84.31, 36.53]]]}}
        ]}]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>conditions</ows:Identifier>
      <wps:Data>
        <!-- GeoServer infers attribute types from the first feature, so its value has a decimal point. It reads null as 0,
             so the river, whose heads are in z, has no value at all. -->
        <wps:ComplexData mimeType="application/json"><![CDATA[{"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"kind": "value", "value": 320.0}, "geometry": {"type": "LineString",
            "coordinates": [[-84.194, 36.703], [-84.22, 36.66], [-84.24, 36.61]]}},
          {"type": "Feature", "properties": {"kind": "value"}, "geometry": {"type": "LineString",
            "coordinates": [[-84.371, 36.68, 310], [-84.389, 36.59, 305], [-84.381, 36.5, 300]]}},
          {"type": "Feature", "properties": {"kind": "flux", "value": 0.0005}, "geometry": {"type": "LineString",
            "coordinates": [[-84.25, 36.47], [-84.12, 36.52]]}}
        ]}]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>equation</ows:Identifier>
      <wps:Data><wps:LiteralData>poisson:source=1e-7</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>spacing</ows:Identifier>
      <wps:Data><wps:LiteralData>600</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="image/tiff">
      <ows:Identifier>result</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
