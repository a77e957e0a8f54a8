<?xml version="1.0" encoding="UTF-8"?>
<!-- Made-up temperatures at 16 stations, mapped with the DEM as their covariate, in a band for each of two months. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:wcs="http://www.opengis.net/wcs/2.0">
  <ows:Identifier>shepard:ReconstructDem</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>data</ows:Identifier>
      <wps:Data>
        <wps:ComplexData mimeType="application/json"><![CDATA[{"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 616, "celsius": 4.0}, "geometry": {"type": "Point", "coordinates": [-84.387, 36.475]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 646, "celsius": 3.8}, "geometry": {"type": "Point", "coordinates": [-84.366, 36.557]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 430, "celsius": 5.2}, "geometry": {"type": "Point", "coordinates": [-84.387, 36.629]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 450, "celsius": 5.1}, "geometry": {"type": "Point", "coordinates": [-84.376, 36.698]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 669, "celsius": 3.7}, "geometry": {"type": "Point", "coordinates": [-84.278, 36.472]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 730, "celsius": 3.1}, "geometry": {"type": "Point", "coordinates": [-84.288, 36.555]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 868, "celsius": 2.4}, "geometry": {"type": "Point", "coordinates": [-84.287, 36.632]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 492, "celsius": 4.8}, "geometry": {"type": "Point", "coordinates": [-84.278, 36.714]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 451, "celsius": 5.0}, "geometry": {"type": "Point", "coordinates": [-84.201, 36.483]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 321, "celsius": 5.9}, "geometry": {"type": "Point", "coordinates": [-84.189, 36.551]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 504, "celsius": 4.8}, "geometry": {"type": "Point", "coordinates": [-84.21, 36.639]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 625, "celsius": 3.9}, "geometry": {"type": "Point", "coordinates": [-84.201, 36.701]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 342, "celsius": 5.7}, "geometry": {"type": "Point", "coordinates": [-84.093, 36.482]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 362, "celsius": 5.6}, "geometry": {"type": "Point", "coordinates": [-84.106, 36.56]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 340, "celsius": 5.8}, "geometry": {"type": "Point", "coordinates": [-84.119, 36.634]}},
          {"type": "Feature", "properties": {"month": "2024-01", "elev": 396, "celsius": 5.5}, "geometry": {"type": "Point", "coordinates": [-84.109, 36.697]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 616, "celsius": 26.0}, "geometry": {"type": "Point", "coordinates": [-84.387, 36.475]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 646, "celsius": 25.8}, "geometry": {"type": "Point", "coordinates": [-84.366, 36.557]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 430, "celsius": 27.3}, "geometry": {"type": "Point", "coordinates": [-84.387, 36.629]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 450, "celsius": 27.1}, "geometry": {"type": "Point", "coordinates": [-84.376, 36.698]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 669, "celsius": 25.6}, "geometry": {"type": "Point", "coordinates": [-84.278, 36.472]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 730, "celsius": 25.3}, "geometry": {"type": "Point", "coordinates": [-84.288, 36.555]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 868, "celsius": 24.4}, "geometry": {"type": "Point", "coordinates": [-84.287, 36.632]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 492, "celsius": 26.8}, "geometry": {"type": "Point", "coordinates": [-84.278, 36.714]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 451, "celsius": 27.0}, "geometry": {"type": "Point", "coordinates": [-84.201, 36.483]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 321, "celsius": 27.9}, "geometry": {"type": "Point", "coordinates": [-84.189, 36.551]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 504, "celsius": 26.6}, "geometry": {"type": "Point", "coordinates": [-84.21, 36.639]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 625, "celsius": 26.0}, "geometry": {"type": "Point", "coordinates": [-84.201, 36.701]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 342, "celsius": 27.8}, "geometry": {"type": "Point", "coordinates": [-84.093, 36.482]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 362, "celsius": 27.6}, "geometry": {"type": "Point", "coordinates": [-84.106, 36.56]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 340, "celsius": 27.8}, "geometry": {"type": "Point", "coordinates": [-84.119, 36.634]}},
          {"type": "Feature", "properties": {"month": "2024-07", "elev": 396, "celsius": 27.4}, "geometry": {"type": "Point", "coordinates": [-84.109, 36.697]}}
        ]}]]></wps:ComplexData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>valueAttr</ows:Identifier>
      <wps:Data><wps:LiteralData>celsius</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>timeAttr</ows:Identifier>
      <wps:Data><wps:LiteralData>month</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>covariate</ows:Identifier>
      <wps:Reference mimeType="image/tiff" xlink:href="http://geoserver/wcs" method="POST">
        <wps:Body>
          <wcs:GetCoverage service="WCS" version="2.0.1">
            <wcs:CoverageId>geoshepard__jacksboro-dem</wcs:CoverageId>
          </wcs:GetCoverage>
        </wps:Body>
      </wps:Reference>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>covariateAttr</ows:Identifier>
      <wps:Data><wps:LiteralData>elev</wps:LiteralData></wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>outputWidth</ows:Identifier>
      <wps:Data><wps:LiteralData>200</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="image/tiff">
      <ows:Identifier>result</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
