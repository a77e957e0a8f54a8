<?xml version="1.0" encoding="UTF-8"?>
<!-- A corner of a DEM layer, resampled to cells of 30 m in UTM. -->
<wps:Execute service="WPS" version="1.0.0"
    xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1"
    xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:wcs="http://www.opengis.net/wcs/2.0">
  <ows:Identifier>shepard:ResampleDem</ows:Identifier>
  <wps:DataInputs>
    <wps:Input>
      <ows:Identifier>dem</ows:Identifier>
      <wps:Reference mimeType="image/tiff" xlink:href="http://geoserver/wcs" method="POST">
        <wps:Body>
          <wcs:GetCoverage service="WCS" version="2.0.1">
            <wcs:CoverageId>geoshepard__jacksboro-dem</wcs:CoverageId>
          </wcs:GetCoverage>
        </wps:Body>
      </wps:Reference>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>outputBBOX</ows:Identifier>
      <wps:Data>
        <wps:BoundingBoxData crs="EPSG:32616" dimensions="2">
          <ows:LowerCorner>740000 4045000</ows:LowerCorner>
          <ows:UpperCorner>746000 4051000</ows:UpperCorner>
        </wps:BoundingBoxData>
      </wps:Data>
    </wps:Input>
    <wps:Input>
      <ows:Identifier>cellSize</ows:Identifier>
      <wps:Data><wps:LiteralData>30</wps:LiteralData></wps:Data>
    </wps:Input>
  </wps:DataInputs>
  <wps:ResponseForm>
    <wps:RawDataOutput mimeType="image/tiff">
      <ows:Identifier>result</ows:Identifier>
    </wps:RawDataOutput>
  </wps:ResponseForm>
</wps:Execute>
