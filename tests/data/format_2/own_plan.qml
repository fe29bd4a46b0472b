<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis labelsEnabled="1" simplifyAlgorithm="0" styleCategories="AllStyleCategories" maxScale="0" simplifyDrawingTol="1" simplifyMaxScale="1" simplifyDrawingHints="1" readOnly="0" hasScaleBasedVisibilityFlag="0" simplifyLocal="1" version="3.22.16-Białowieża" symbologyReferenceScale="-1" minScale="100000000">
  <flags>
    <Identifiable>1</Identifiable>
    <Removable>1</Removable>
    <Searchable>1</Searchable>
    <Private>0</Private>
  </flags>
  <temporal enabled="0" endExpression="" startExpression="" startField="" fixedDuration="0" mode="0" durationField="" durationUnit="min" endField="" limitMode="0" accumulate="0">
    <fixedRange>
      <start></start>
      <end></end>
    </fixedRange>
  </temporal>
  <renderer-v2 symbollevels="0" forceraster="0" attr="measure" enableorderby="0" type="categorizedSymbol" referencescale="-1">
    <categories>
      <category render="true" label="Conservation tillage (illustrative cost)" value="tillage" symbol="0"/>
      <category render="true" label="Tertiary treatment (illustrative cost)" value="tertiary" symbol="1"/>
    </categories>
    <symbols>
      <symbol alpha="1" name="0" type="fill" clip_to_extent="1" force_rhr="0">
        <data_defined_properties>
          <Option type="Map">
            <Option name="name" type="QString" value=""/>
            <Option name="properties"/>
            <Option name="type" type="QString" value="collection"/>
          </Option>
        </data_defined_properties>
        <layer enabled="1" pass="0" class="SimpleFill" locked="0">
          <Option type="Map">
            <Option name="border_width_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
            <Option name="color" type="QString" value="141,211,199,255"/>
            <Option name="joinstyle" type="QString" value="bevel"/>
            <Option name="offset" type="QString" value="0,0"/>
            <Option name="offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
            <Option name="offset_unit" type="QString" value="MM"/>
            <Option name="outline_color" type="QString" value="85,85,85,255"/>
            <Option name="outline_style" type="QString" value="solid"/>
            <Option name="outline_width" type="QString" value="0.15"/>
            <Option name="outline_width_unit" type="QString" value="MM"/>
            <Option name="style" type="QString" value="solid"/>
          </Option>
          <prop k="border_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="color" v="141,211,199,255"/>
          <prop k="joinstyle" v="bevel"/>
          <prop k="offset" v="0,0"/>
          <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="offset_unit" v="MM"/>
          <prop k="outline_color" v="85,85,85,255"/>
          <prop k="outline_style" v="solid"/>
          <prop k="outline_width" v="0.15"/>
          <prop k="outline_width_unit" v="MM"/>
          <prop k="style" v="solid"/>
          <data_defined_properties>
            <Option type="Map">
              <Option name="name" type="QString" value=""/>
              <Option name="properties"/>
              <Option name="type" type="QString" value="collection"/>
            </Option>
          </data_defined_properties>
        </layer>
        <layer enabled="1" pass="0" class="CentroidFill" locked="0">
          <Option type="Map">
            <Option name="clip_on_current_part_only" type="QString" value="0"/>
            <Option name="clip_points" type="QString" value="0"/>
            <Option name="point_on_all_parts" type="QString" value="0"/>
            <Option name="point_on_surface" type="QString" value="1"/>
          </Option>
          <prop k="clip_on_current_part_only" v="0"/>
          <prop k="clip_points" v="0"/>
          <prop k="point_on_all_parts" v="0"/>
          <prop k="point_on_surface" v="1"/>
          <data_defined_properties>
            <Option type="Map">
              <Option name="name" type="QString" value=""/>
              <Option name="properties"/>
              <Option name="type" type="QString" value="collection"/>
            </Option>
          </data_defined_properties>
          <symbol alpha="1" name="@0@1" type="marker" clip_to_extent="1" force_rhr="0">
            <data_defined_properties>
              <Option type="Map">
                <Option name="name" type="QString" value=""/>
                <Option name="properties"/>
                <Option name="type" type="QString" value="collection"/>
              </Option>
            </data_defined_properties>
            <layer enabled="1" pass="0" class="FontMarker" locked="0">
              <Option type="Map">
                <Option name="angle" type="QString" value="0"/>
                <Option name="chr" type="QString" value=" "/>
                <Option name="color" type="QString" value="35,35,35,255"/>
                <Option name="font" type="QString" value="Arial"/>
                <Option name="font_style" type="QString" value=""/>
                <Option name="horizontal_anchor_point" type="QString" value="1"/>
                <Option name="joinstyle" type="QString" value="miter"/>
                <Option name="offset" type="QString" value="0,5.5"/>
                <Option name="offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
                <Option name="offset_unit" type="QString" value="MM"/>
                <Option name="outline_color" type="QString" value="255,255,255,255"/>
                <Option name="outline_width" type="QString" value="0"/>
                <Option name="outline_width_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
                <Option name="outline_width_unit" type="QString" value="MM"/>
                <Option name="size" type="QString" value="3"/>
                <Option name="size_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
                <Option name="size_unit" type="QString" value="MM"/>
                <Option name="vertical_anchor_point" type="QString" value="1"/>
              </Option>
              <prop k="angle" v="0"/>
              <prop k="chr" v=" "/>
              <prop k="color" v="35,35,35,255"/>
              <prop k="font" v="Arial"/>
              <prop k="font_style" v=""/>
              <prop k="horizontal_anchor_point" v="1"/>
              <prop k="joinstyle" v="miter"/>
              <prop k="offset" v="0,5.5"/>
              <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
              <prop k="offset_unit" v="MM"/>
              <prop k="outline_color" v="255,255,255,255"/>
              <prop k="outline_width" v="0"/>
              <prop k="outline_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
              <prop k="outline_width_unit" v="MM"/>
              <prop k="size" v="3"/>
              <prop k="size_map_unit_scale" v="3x:0,0,0,0,0,0"/>
              <prop k="size_unit" v="MM"/>
              <prop k="vertical_anchor_point" v="1"/>
              <data_defined_properties>
                <Option type="Map">
                  <Option name="name" type="QString" value=""/>
                  <Option name="properties" type="Map">
                    <Option name="char" type="Map">
                      <Option name="active" type="bool" value="true"/>
                      <Option name="expression" type="QString" value="if(main_cost > 0, replace(to_string(round(main_cost, 0)), '.', '.'), ' ')"/>
                      <Option name="type" type="int" value="3"/>
                    </Option>
                  </Option>
                  <Option name="type" type="QString" value="collection"/>
                </Option>
              </data_defined_properties>
            </layer>
          </symbol>
        </layer>
      </symbol>
      <symbol alpha="1" name="1" type="fill" clip_to_extent="1" force_rhr="0">
        <data_defined_properties>
          <Option type="Map">
            <Option name="name" type="QString" value=""/>
            <Option name="properties"/>
            <Option name="type" type="QString" value="collection"/>
          </Option>
        </data_defined_properties>
        <layer enabled="1" pass="0" class="SimpleFill" locked="0">
          <Option type="Map">
            <Option name="border_width_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
            <Option name="color" type="QString" value="255,255,179,255"/>
            <Option name="joinstyle" type="QString" value="bevel"/>
            <Option name="offset" type="QString" value="0,0"/>
            <Option name="offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
            <Option name="offset_unit" type="QString" value="MM"/>
            <Option name="outline_color" type="QString" value="85,85,85,255"/>
            <Option name="outline_style" type="QString" value="solid"/>
            <Option name="outline_width" type="QString" value="0.15"/>
            <Option name="outline_width_unit" type="QString" value="MM"/>
            <Option name="style" type="QString" value="solid"/>
          </Option>
          <prop k="border_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="color" v="255,255,179,255"/>
          <prop k="joinstyle" v="bevel"/>
          <prop k="offset" v="0,0"/>
          <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
          <prop k="offset_unit" v="MM"/>
          <prop k="outline_color" v="85,85,85,255"/>
          <prop k="outline_style" v="solid"/>
          <prop k="outline_width" v="0.15"/>
          <prop k="outline_width_unit" v="MM"/>
          <prop k="style" v="solid"/>
          <data_defined_properties>
            <Option type="Map">
              <Option name="name" type="QString" value=""/>
              <Option name="properties"/>
              <Option name="type" type="QString" value="collection"/>
            </Option>
          </data_defined_properties>
        </layer>
        <layer enabled="1" pass="0" class="CentroidFill" locked="0">
          <Option type="Map">
            <Option name="clip_on_current_part_only" type="QString" value="0"/>
            <Option name="clip_points" type="QString" value="0"/>
            <Option name="point_on_all_parts" type="QString" value="0"/>
            <Option name="point_on_surface" type="QString" value="1"/>
          </Option>
          <prop k="clip_on_current_part_only" v="0"/>
          <prop k="clip_points" v="0"/>
          <prop k="point_on_all_parts" v="0"/>
          <prop k="point_on_surface" v="1"/>
          <data_defined_properties>
            <Option type="Map">
              <Option name="name" type="QString" value=""/>
              <Option name="properties"/>
              <Option name="type" type="QString" value="collection"/>
            </Option>
          </data_defined_properties>
          <symbol alpha="1" name="@1@1" type="marker" clip_to_extent="1" force_rhr="0">
            <data_defined_properties>
              <Option type="Map">
                <Option name="name" type="QString" value=""/>
                <Option name="properties"/>
                <Option name="type" type="QString" value="collection"/>
              </Option>
            </data_defined_properties>
            <layer enabled="1" pass="0" class="FontMarker" locked="0">
              <Option type="Map">
                <Option name="angle" type="QString" value="0"/>
                <Option name="chr" type="QString" value=" "/>
                <Option name="color" type="QString" value="35,35,35,255"/>
                <Option name="font" type="QString" value="Arial"/>
                <Option name="font_style" type="QString" value=""/>
                <Option name="horizontal_anchor_point" type="QString" value="1"/>
                <Option name="joinstyle" type="QString" value="miter"/>
                <Option name="offset" type="QString" value="0,5.5"/>
                <Option name="offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
                <Option name="offset_unit" type="QString" value="MM"/>
                <Option name="outline_color" type="QString" value="255,255,255,255"/>
                <Option name="outline_width" type="QString" value="0"/>
                <Option name="outline_width_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
                <Option name="outline_width_unit" type="QString" value="MM"/>
                <Option name="size" type="QString" value="3"/>
                <Option name="size_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
                <Option name="size_unit" type="QString" value="MM"/>
                <Option name="vertical_anchor_point" type="QString" value="1"/>
              </Option>
              <prop k="angle" v="0"/>
              <prop k="chr" v=" "/>
              <prop k="color" v="35,35,35,255"/>
              <prop k="font" v="Arial"/>
              <prop k="font_style" v=""/>
              <prop k="horizontal_anchor_point" v="1"/>
              <prop k="joinstyle" v="miter"/>
              <prop k="offset" v="0,5.5"/>
              <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
              <prop k="offset_unit" v="MM"/>
              <prop k="outline_color" v="255,255,255,255"/>
              <prop k="outline_width" v="0"/>
              <prop k="outline_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
              <prop k="outline_width_unit" v="MM"/>
              <prop k="size" v="3"/>
              <prop k="size_map_unit_scale" v="3x:0,0,0,0,0,0"/>
              <prop k="size_unit" v="MM"/>
              <prop k="vertical_anchor_point" v="1"/>
              <data_defined_properties>
                <Option type="Map">
                  <Option name="name" type="QString" value=""/>
                  <Option name="properties" type="Map">
                    <Option name="char" type="Map">
                      <Option name="active" type="bool" value="true"/>
                      <Option name="expression" type="QString" value="if(main_cost > 0, replace(to_string(round(main_cost, 0)), '.', '.'), ' ')"/>
                      <Option name="type" type="int" value="3"/>
                    </Option>
                  </Option>
                  <Option name="type" type="QString" value="collection"/>
                </Option>
              </data_defined_properties>
            </layer>
          </symbol>
        </layer>
      </symbol>
    </symbols>
    <rotation/>
    <sizescale/>
  </renderer-v2>
  <labeling type="simple">
    <settings calloutType="simple">
      <text-style textOrientation="horizontal" fontSize="8" fontKerning="1" legendString="Aa" multilineHeight="1" blendMode="0" useSubstitutions="0" fontItalic="0" textOpacity="1" fontWeight="50" isExpression="1" fontSizeMapUnitScale="3x:0,0,0,0,0,0" fontUnderline="0" fontSizeUnit="Point" capitalization="0" fontStrikeout="0" previewBkgrdColor="255,255,255,255" fontWordSpacing="0" textColor="0,0,0,255" fontLetterSpacing="0" allowHtml="0" fontFamily="DejaVu LGC Sans" namedStyle="" fieldName="coalesce(nullif(to_string(&quot;name&quot;), ''), nullif(to_string(&quot;id&quot;), ''))">
        <families/>
        <text-buffer bufferSize="0.59999999999999998" bufferOpacity="1" bufferColor="255,255,255,255" bufferSizeUnits="MM" bufferBlendMode="0" bufferDraw="1" bufferSizeMapUnitScale="3x:0,0,0,0,0,0" bufferNoFill="1" bufferJoinStyle="128"/>
        <text-mask maskSize="1.5" maskType="0" maskOpacity="1" maskJoinStyle="128" maskedSymbolLayers="" maskSizeMapUnitScale="3x:0,0,0,0,0,0" maskSizeUnits="MM" maskEnabled="0"/>
        <background shapeDraw="0" shapeSizeY="0" shapeRadiiMapUnitScale="3x:0,0,0,0,0,0" shapeRotationType="0" shapeBorderWidth="0" shapeSVGFile="" shapeOffsetY="0" shapeRadiiY="0" shapeOffsetMapUnitScale="3x:0,0,0,0,0,0" shapeOpacity="1" shapeSizeX="0" shapeSizeUnit="MM" shapeOffsetX="0" shapeJoinStyle="64" shapeOffsetUnit="MM" shapeType="0" shapeRadiiUnit="MM" shapeFillColor="255,255,255,255" shapeBorderWidthUnit="MM" shapeRotation="0" shapeBorderColor="128,128,128,255" shapeSizeMapUnitScale="3x:0,0,0,0,0,0" shapeBlendMode="0" shapeRadiiX="0" shapeSizeType="0" shapeBorderWidthMapUnitScale="3x:0,0,0,0,0,0">
          <symbol alpha="1" name="fillSymbol" type="fill" clip_to_extent="1" force_rhr="0">
            <data_defined_properties>
              <Option type="Map">
                <Option name="name" type="QString" value=""/>
                <Option name="properties"/>
                <Option name="type" type="QString" value="collection"/>
              </Option>
            </data_defined_properties>
            <layer enabled="1" pass="0" class="SimpleFill" locked="0">
              <Option type="Map">
                <Option name="border_width_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
                <Option name="color" type="QString" value="255,255,255,255"/>
                <Option name="joinstyle" type="QString" value="bevel"/>
                <Option name="offset" type="QString" value="0,0"/>
                <Option name="offset_map_unit_scale" type="QString" value="3x:0,0,0,0,0,0"/>
                <Option name="offset_unit" type="QString" value="MM"/>
                <Option name="outline_color" type="QString" value="128,128,128,255"/>
                <Option name="outline_style" type="QString" value="no"/>
                <Option name="outline_width" type="QString" value="0"/>
                <Option name="outline_width_unit" type="QString" value="MM"/>
                <Option name="style" type="QString" value="solid"/>
              </Option>
              <prop k="border_width_map_unit_scale" v="3x:0,0,0,0,0,0"/>
              <prop k="color" v="255,255,255,255"/>
              <prop k="joinstyle" v="bevel"/>
              <prop k="offset" v="0,0"/>
              <prop k="offset_map_unit_scale" v="3x:0,0,0,0,0,0"/>
              <prop k="offset_unit" v="MM"/>
              <prop k="outline_color" v="128,128,128,255"/>
              <prop k="outline_style" v="no"/>
              <prop k="outline_width" v="0"/>
              <prop k="outline_width_unit" v="MM"/>
              <prop k="style" v="solid"/>
              <data_defined_properties>
                <Option type="Map">
                  <Option name="name" type="QString" value=""/>
                  <Option name="properties"/>
                  <Option name="type" type="QString" value="collection"/>
                </Option>
              </data_defined_properties>
            </layer>
          </symbol>
        </background>
        <shadow shadowBlendMode="6" shadowOpacity="0.69999999999999996" shadowScale="100" shadowOffsetAngle="135" shadowUnder="0" shadowRadiusAlphaOnly="0" shadowRadiusUnit="MM" shadowOffsetUnit="MM" shadowOffsetDist="1" shadowOffsetGlobal="1" shadowRadius="1.5" shadowColor="0,0,0,255" shadowDraw="0" shadowOffsetMapUnitScale="3x:0,0,0,0,0,0" shadowRadiusMapUnitScale="3x:0,0,0,0,0,0"/>
        <dd_properties>
          <Option type="Map">
            <Option name="name" type="QString" value=""/>
            <Option name="properties"/>
            <Option name="type" type="QString" value="collection"/>
          </Option>
        </dd_properties>
        <substitutions/>
      </text-style>
      <text-format reverseDirectionSymbol="0" placeDirectionSymbol="0" formatNumbers="0" plussign="0" autoWrapLength="14" multilineAlign="3" addDirectionSymbol="0" wrapChar="" leftDirectionSymbol="&lt;" rightDirectionSymbol=">" useMaxLineLengthForAutoWrap="1" decimals="3"/>
      <placement dist="0" geometryGeneratorType="PointGeometry" rotationUnit="AngleDegrees" repeatDistanceMapUnitScale="3x:0,0,0,0,0,0" xOffset="0" predefinedPositionOrder="TR,TL,BR,BL,R,L,TSR,BSR" layerType="UnknownGeometry" centroidWhole="1" lineAnchorPercent="0.5" centroidInside="1" distUnits="MM" maxCurvedCharAngleIn="25" repeatDistance="0" labelOffsetMapUnitScale="3x:0,0,0,0,0,0" polygonPlacementFlags="2" yOffset="0" rotationAngle="0" offsetUnits="MM" preserveRotation="1" repeatDistanceUnits="MM" lineAnchorType="0" overrunDistanceMapUnitScale="3x:0,0,0,0,0,0" overrunDistance="0" lineAnchorClipping="0" geometryGenerator="" quadOffset="4" maxCurvedCharAngleOut="-25" distMapUnitScale="3x:0,0,0,0,0,0" geometryGeneratorEnabled="0" fitInPolygonOnly="0" overrunDistanceUnit="MM" placement="1" priority="5" offsetType="0" placementFlags="10"/>
      <rendering fontMinPixelSize="0" obstacleFactor="1" obstacle="1" scaleMin="0" limitNumLabels="0" drawLabels="1" maxNumLabels="2000" scaleVisibility="0" fontMaxPixelSize="10000" mergeLines="0" minFeatureSize="12" obstacleType="1" displayAll="0" upsidedownLabels="0" fontLimitPixelSize="0" labelPerPart="0" scaleMax="0" zIndex="0" unplacedVisibility="0"/>
      <dd_properties>
        <Option type="Map">
          <Option name="name" type="QString" value=""/>
          <Option name="properties"/>
          <Option name="type" type="QString" value="collection"/>
        </Option>
      </dd_properties>
      <callout type="simple">
        <Option type="Map">
          <Option name="anchorPoint" type="QString" value="pole_of_inaccessibility"/>
          <Option name="blendMode" type="int" value="0"/>
          <Option name="ddProperties" type="Map">
            <Option name="name" type="QString" value=""/>
            <Option name="properties"/>
            <Option name="type" type="QString" value="collection"/>
          </Option>
          <Option name="drawToAllParts" type="bool" value="false"/>
          <Option name="enabled" type="QString" value="0"/>
          <Option name="labelAnchorPoint" type="QString" value="point_on_exterior"/>
          <Option name="lineSymbol" type="QString" value="&lt;symbol alpha=&quot;1&quot; name=&quot;symbol&quot; type=&quot;line&quot; clip_to_extent=&quot;1&quot; force_rhr=&quot;0&quot;>&lt;data_defined_properties>&lt;Option type=&quot;Map&quot;>&lt;Option name=&quot;name&quot; type=&quot;QString&quot; value=&quot;&quot;/>&lt;Option name=&quot;properties&quot;/>&lt;Option name=&quot;type&quot; type=&quot;QString&quot; value=&quot;collection&quot;/>&lt;/Option>&lt;/data_defined_properties>&lt;layer enabled=&quot;1&quot; pass=&quot;0&quot; class=&quot;SimpleLine&quot; locked=&quot;0&quot;>&lt;Option type=&quot;Map&quot;>&lt;Option name=&quot;align_dash_pattern&quot; type=&quot;QString&quot; value=&quot;0&quot;/>&lt;Option name=&quot;capstyle&quot; type=&quot;QString&quot; value=&quot;square&quot;/>&lt;Option name=&quot;customdash&quot; type=&quot;QString&quot; value=&quot;5;2&quot;/>&lt;Option name=&quot;customdash_map_unit_scale&quot; type=&quot;QString&quot; value=&quot;3x:0,0,0,0,0,0&quot;/>&lt;Option name=&quot;customdash_unit&quot; type=&quot;QString&quot; value=&quot;MM&quot;/>&lt;Option name=&quot;dash_pattern_offset&quot; type=&quot;QString&quot; value=&quot;0&quot;/>&lt;Option name=&quot;dash_pattern_offset_map_unit_scale&quot; type=&quot;QString&quot; value=&quot;3x:0,0,0,0,0,0&quot;/>&lt;Option name=&quot;dash_pattern_offset_unit&quot; type=&quot;QString&quot; value=&quot;MM&quot;/>&lt;Option name=&quot;draw_inside_polygon&quot; type=&quot;QString&quot; value=&quot;0&quot;/>&lt;Option name=&quot;joinstyle&quot; type=&quot;QString&quot; value=&quot;bevel&quot;/>&lt;Option name=&quot;line_color&quot; type=&quot;QString&quot; value=&quot;60,60,60,255&quot;/>&lt;Option name=&quot;line_style&quot; type=&quot;QString&quot; value=&quot;solid&quot;/>&lt;Option name=&quot;line_width&quot; type=&quot;QString&quot; value=&quot;0.3&quot;/>&lt;Option name=&quot;line_width_unit&quot; type=&quot;QString&quot; value=&quot;MM&quot;/>&lt;Option name=&quot;offset&quot; type=&quot;QString&quot; value=&quot;0&quot;/>&lt;Option name=&quot;offset_map_unit_scale&quot; type=&quot;QString&quot; value=&quot;3x:0,0,0,0,0,0&quot;/>&lt;Option name=&quot;offset_unit&quot; type=&quot;QString&quot; value=&quot;MM&quot;/>&lt;Option name=&quot;ring_filter&quot; type=&quot;QString&quot; value=&quot;0&quot;/>&lt;Option name=&quot;trim_distance_end&quot; type=&quot;QString&quot; value=&quot;0&quot;/>&lt;Option name=&quot;trim_distance_end_map_unit_scale&quot; type=&quot;QString&quot; value=&quot;3x:0,0,0,0,0,0&quot;/>&lt;Option name=&quot;trim_distance_end_unit&quot; type=&quot;QString&quot; value=&quot;MM&quot;/>&lt;Option name=&quot;trim_distance_start&quot; type=&quot;QString&quot; value=&quot;0&quot;/>&lt;Option name=&quot;trim_distance_start_map_unit_scale&quot; type=&quot;QString&quot; value=&quot;3x:0,0,0,0,0,0&quot;/>&lt;Option name=&quot;trim_distance_start_unit&quot; type=&quot;QString&quot; value=&quot;MM&quot;/>&lt;Option name=&quot;tweak_dash_pattern_on_corners&quot; type=&quot;QString&quot; value=&quot;0&quot;/>&lt;Option name=&quot;use_custom_dash&quot; type=&quot;QString&quot; value=&quot;0&quot;/>&lt;Option name=&quot;width_map_unit_scale&quot; type=&quot;QString&quot; value=&quot;3x:0,0,0,0,0,0&quot;/>&lt;/Option>&lt;prop k=&quot;align_dash_pattern&quot; v=&quot;0&quot;/>&lt;prop k=&quot;capstyle&quot; v=&quot;square&quot;/>&lt;prop k=&quot;customdash&quot; v=&quot;5;2&quot;/>&lt;prop k=&quot;customdash_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/>&lt;prop k=&quot;customdash_unit&quot; v=&quot;MM&quot;/>&lt;prop k=&quot;dash_pattern_offset&quot; v=&quot;0&quot;/>&lt;prop k=&quot;dash_pattern_offset_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/>&lt;prop k=&quot;dash_pattern_offset_unit&quot; v=&quot;MM&quot;/>&lt;prop k=&quot;draw_inside_polygon&quot; v=&quot;0&quot;/>&lt;prop k=&quot;joinstyle&quot; v=&quot;bevel&quot;/>&lt;prop k=&quot;line_color&quot; v=&quot;60,60,60,255&quot;/>&lt;prop k=&quot;line_style&quot; v=&quot;solid&quot;/>&lt;prop k=&quot;line_width&quot; v=&quot;0.3&quot;/>&lt;prop k=&quot;line_width_unit&quot; v=&quot;MM&quot;/>&lt;prop k=&quot;offset&quot; v=&quot;0&quot;/>&lt;prop k=&quot;offset_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/>&lt;prop k=&quot;offset_unit&quot; v=&quot;MM&quot;/>&lt;prop k=&quot;ring_filter&quot; v=&quot;0&quot;/>&lt;prop k=&quot;trim_distance_end&quot; v=&quot;0&quot;/>&lt;prop k=&quot;trim_distance_end_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/>&lt;prop k=&quot;trim_distance_end_unit&quot; v=&quot;MM&quot;/>&lt;prop k=&quot;trim_distance_start&quot; v=&quot;0&quot;/>&lt;prop k=&quot;trim_distance_start_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/>&lt;prop k=&quot;trim_distance_start_unit&quot; v=&quot;MM&quot;/>&lt;prop k=&quot;tweak_dash_pattern_on_corners&quot; v=&quot;0&quot;/>&lt;prop k=&quot;use_custom_dash&quot; v=&quot;0&quot;/>&lt;prop k=&quot;width_map_unit_scale&quot; v=&quot;3x:0,0,0,0,0,0&quot;/>&lt;data_defined_properties>&lt;Option type=&quot;Map&quot;>&lt;Option name=&quot;name&quot; type=&quot;QString&quot; value=&quot;&quot;/>&lt;Option name=&quot;properties&quot;/>&lt;Option name=&quot;type&quot; type=&quot;QString&quot; value=&quot;collection&quot;/>&lt;/Option>&lt;/data_defined_properties>&lt;/layer>&lt;/symbol>"/>
          <Option name="minLength" type="double" value="0"/>
          <Option name="minLengthMapUnitScale" type="QString" value="3x:0,0,0,0,0,0"/>
          <Option name="minLengthUnit" type="QString" value="MM"/>
          <Option name="offsetFromAnchor" type="double" value="0"/>
          <Option name="offsetFromAnchorMapUnitScale" type="QString" value="3x:0,0,0,0,0,0"/>
          <Option name="offsetFromAnchorUnit" type="QString" value="MM"/>
          <Option name="offsetFromLabel" type="double" value="0"/>
          <Option name="offsetFromLabelMapUnitScale" type="QString" value="3x:0,0,0,0,0,0"/>
          <Option name="offsetFromLabelUnit" type="QString" value="MM"/>
        </Option>
      </callout>
    </settings>
  </labeling>
  <customproperties>
    <Option type="Map">
      <Option name="catchload/history" type="QString" value="[{&quot;algorithm&quot;: &quot;catchload:nutrientload&quot;, &quot;version&quot;: &quot;0.1.0&quot;, &quot;time&quot;: &quot;2026-12-21 04:19:00+00:00&quot;, &quot;inputs&quot;: {&quot;CATCHMENTS&quot;: &quot;e/kudma/catchments.gpkg&quot;, &quot;LANDSCAPE&quot;: &quot;e/kudma/landscapes.tif&quot;, &quot;LEGEND&quot;: &quot;0&quot;, &quot;PLOUGHED_SHARE&quot;: &quot;70.0&quot;, &quot;IMPERVIOUS_SHARE&quot;: &quot;10.0&quot;, &quot;MAX_UNMAPPED&quot;: &quot;5.0&quot;, &quot;REPLACE_DEPTHS&quot;: &quot;False&quot;, &quot;COEFFICIENT_SET&quot;: &quot;0&quot;, &quot;RESET_COEFFICIENTS&quot;: &quot;False&quot;, &quot;RETENTION&quot;: &quot;True&quot;, &quot;EROSION&quot;: &quot;0&quot;, &quot;SOILS&quot;: &quot;e/kudma/soils.gpkg&quot;, &quot;DISTRICTS&quot;: &quot;e/kudma/districts.gpkg&quot;, &quot;WEIGHTING&quot;: &quot;1&quot;, &quot;POINTS&quot;: &quot;e/kudma/outfalls.gpkg&quot;, &quot;UNIT&quot;: &quot;0&quot;, &quot;SNAP_M&quot;: &quot;0.0&quot;}, &quot;notes&quot;: [&quot;“catchments”, rows: 14. Read as they are: id, next_down, year_mm, flood_mm, ground_mm.&quot;, &quot;“soils”, rows: 4. Read as they are: soil.&quot;, &quot;“districts”, rows: 7. Read as they are: district, population, cattle, pigs, sheep, horses, rabbits, poultry, fertiliser.&quot;, &quot;“outfalls”, rows: 5. Read as they are: name, n_point, p_point.&quot;, &quot;Livestock and fertiliser are shared by area where the map shows no fields: Павловский район.&quot;, &quot;People are shared by area where the map shows no villages: Перевозский городской округ, Павловский район.&quot;, &quot;“landscapes” is read with the legend “The method's landscapes (codes 1–7)”.&quot;], &quot;warnings&quot;: [], &quot;coefficients&quot;: {&quot;slope_ploughed_a&quot;: 0.07, &quot;slope_ploughed_b&quot;: 1.47, &quot;slope_unploughed_a&quot;: 7.23, &quot;slope_unploughed_b&quot;: 0.53, &quot;slope_forest_a&quot;: 0.0009, &quot;slope_forest_b&quot;: 2.22, &quot;weigh_fields_by_area&quot;: 0.0, &quot;runoff_ratio_field&quot;: 0.58, &quot;runoff_ratio_rural&quot;: 0.75, &quot;runoff_ratio_impervious&quot;: 0.9, &quot;runoff_ratio_gully&quot;: 0.9, &quot;gully_snow_factor&quot;: 1.5, &quot;erosion_a&quot;: 0.003, &quot;erosion_n&quot;: 1.6, &quot;erosion_a_unploughed&quot;: 0.0, &quot;erosion_n_unploughed&quot;: 1.6, &quot;erosion_factor_ploughed&quot;: 1.0, &quot;erosion_factor_unploughed&quot;: 0.15, &quot;erosion_factor_gully&quot;: 0.1, &quot;turbidity_rural&quot;: 2.5, &quot;turbidity_impervious&quot;: 5.2, &quot;delivery_a&quot;: 0.65, &quot;delivery_b&quot;: -0.27, &quot;manure_spread_share&quot;: 0.1, &quot;flood_share_of_year&quot;: 0.1666666666666666, &quot;n_conc_slope_ploughed&quot;: 0.35, &quot;n_conc_slope_unploughed&quot;: 1.56, &quot;n_conc_slope_forest&quot;: 1.03, &quot;n_conc_slope_rural&quot;: 0.94, &quot;n_conc_slope_impervious&quot;: 2.64, &quot;n_conc_slope_gully&quot;: 1.56, &quot;n_conc_perched&quot;: 1.56, &quot;n_conc_ground&quot;: 0.9, &quot;n_conc_lowflow&quot;: 0.8, &quot;n_soil_default&quot;: 0.0051, &quot;n_per_head_population&quot;: 4.4, &quot;n_per_head_cattle&quot;: 82.1, &quot;n_per_head_pigs&quot;: 31.2, &quot;n_per_head_sheep&quot;: 8.5, &quot;n_per_head_horses&quot;: 50.8, &quot;n_per_head_rabbits&quot;: 0.7, &quot;n_per_head_poultry&quot;: 1.5, &quot;n_mineral_share&quot;: 0.5, &quot;n_per_centner&quot;: 50.0, &quot;n_fert_loss&quot;: 0.3, &quot;n_manure_loss&quot;: 0.1, &quot;n_land_cropland&quot;: 1.0, &quot;n_land_grassland&quot;: 1.0, &quot;n_land_forest&quot;: 1.0, &quot;n_land_built&quot;: 1.0, &quot;n_below_natural&quot;: 1.0, &quot;n_soil_gross&quot;: 0.21, &quot;n_local_spread&quot;: 0.0, &quot;n_local_range&quot;: 1.0, &quot;n_gauge_error&quot;: 0.3, &quot;n_interception&quot;: 0.0, &quot;n_point_factor&quot;: 1.0, &quot;n_retention_a&quot;: 1.9, &quot;n_retention_b&quot;: -0.49, &quot;p_conc_slope_ploughed&quot;: 0.02, &quot;p_conc_slope_unploughed&quot;: 0.02, &quot;p_conc_slope_forest&quot;: 0.02, &quot;p_conc_slope_rural&quot;: 0.02, &quot;p_conc_slope_impervious&quot;: 0.02, &quot;p_conc_slope_gully&quot;: 0.02, &quot;p_conc_perched&quot;: 0.02, &quot;p_conc_ground&quot;: 0.02, &quot;p_conc_lowflow&quot;: 0.02, &quot;p_background_fitted&quot;: 0.0, &quot;p_soil_default&quot;: 0.0031, &quot;p_per_head_population&quot;: 0.9, &quot;p_per_head_cattle&quot;: 42.0, &quot;p_per_head_pigs&quot;: 13.2, &quot;p_per_head_sheep&quot;: 2.4, &quot;p_per_head_horses&quot;: 24.5, &quot;p_per_head_rabbits&quot;: 1.0, &quot;p_per_head_poultry&quot;: 1.4, &quot;p_mineral_share&quot;: 0.4, &quot;p_per_centner&quot;: 10.9, &quot;p_fert_loss&quot;: 0.03, &quot;p_manure_loss&quot;: 0.02, &quot;p_land_cropland&quot;: 1.0, &quot;p_land_grassland&quot;: 1.0, &quot;p_land_forest&quot;: 1.0, &quot;p_land_built&quot;: 1.0, &quot;p_below_natural&quot;: 1.0, &quot;p_soil_gross&quot;: 0.072, &quot;p_local_spread&quot;: 0.0, &quot;p_local_range&quot;: 1.0, &quot;p_gauge_error&quot;: 0.3, &quot;p_interception&quot;: 0.0, &quot;p_point_factor&quot;: 1.0, &quot;p_retention_a&quot;: 26.6, &quot;p_retention_b&quot;: -1.71, &quot;n_soil_loss_a&quot;: 0.0228, &quot;n_soil_loss_b&quot;: 0.557, &quot;n_litter_loss&quot;: 0.04, &quot;n_other_land&quot;: 0.85, &quot;n_uptake_meadow&quot;: 6.0, &quot;n_uptake_forest&quot;: 42.0, &quot;n_uptake_bog&quot;: 324.0, &quot;p_soil_loss_a&quot;: 0.0228, &quot;p_soil_loss_b&quot;: 0.557, &quot;p_litter_loss&quot;: 0.02, &quot;p_other_land&quot;: 0.04, &quot;p_uptake_meadow&quot;: 3.0, &quot;p_uptake_forest&quot;: 21.0, &quot;p_uptake_bog&quot;: 180.0, &quot;uptake_share&quot;: 0.2, &quot;first_species_share&quot;: 0.6, &quot;n_limit&quot;: 1.0, &quot;p_limit&quot;: 0.03, &quot;dissolving&quot;: 0.00017, &quot;dissolving_low&quot;: 8.8e-05, &quot;dissolving_high&quot;: 0.000244, &quot;erodibility_none&quot;: 1.0, &quot;erodibility_slight&quot;: 1.4, &quot;erodibility_moderate&quot;: 2.0, &quot;erodibility_severe&quot;: 2.75}, &quot;readings&quot;: [{&quot;input&quot;: &quot;catchments&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;id&quot;, &quot;field&quot;: &quot;id&quot;, &quot;read_as&quot;: &quot;Catchment id&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;catchments&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;next_down&quot;, &quot;field&quot;: &quot;next_down&quot;, &quot;read_as&quot;: &quot;Id of the next one downstream&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;catchments&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;year_mm&quot;, &quot;field&quot;: &quot;year_mm&quot;, &quot;read_as&quot;: &quot;Annual runoff, mm&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;catchments&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;flood_mm&quot;, &quot;field&quot;: &quot;flood_mm&quot;, &quot;read_as&quot;: &quot;Spring-flood runoff, mm&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;catchments&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;ground_mm&quot;, &quot;field&quot;: &quot;ground_mm&quot;, &quot;read_as&quot;: &quot;Groundwater in the flood, mm&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;soils&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;soil&quot;, &quot;field&quot;: &quot;soil&quot;, &quot;read_as&quot;: &quot;Soil&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 4, &quot;rows_in_all&quot;: 4, &quot;total&quot;: null}, {&quot;input&quot;: &quot;districts&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;district&quot;, &quot;field&quot;: &quot;district&quot;, &quot;read_as&quot;: &quot;District&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 7, &quot;rows_in_all&quot;: 7, &quot;total&quot;: null}, {&quot;input&quot;: &quot;districts&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;population&quot;, &quot;field&quot;: &quot;population&quot;, &quot;read_as&quot;: &quot;Rural population, people&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 7, &quot;rows_in_all&quot;: 7, &quot;total&quot;: 146416.0}, {&quot;input&quot;: &quot;districts&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;cattle&quot;, &quot;field&quot;: &quot;cattle&quot;, &quot;read_as&quot;: &quot;Cattle, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 7, &quot;rows_in_all&quot;: 7, &quot;total&quot;: 49192.0}, {&quot;input&quot;: &quot;districts&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;pigs&quot;, &quot;field&quot;: &quot;pigs&quot;, &quot;read_as&quot;: &quot;Pigs, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 7, &quot;rows_in_all&quot;: 7, &quot;total&quot;: 8539.0}, {&quot;input&quot;: &quot;districts&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;sheep&quot;, &quot;field&quot;: &quot;sheep&quot;, &quot;read_as&quot;: &quot;Sheep and goats, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 7, &quot;rows_in_all&quot;: 7, &quot;total&quot;: 10858.0}, {&quot;input&quot;: &quot;districts&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;horses&quot;, &quot;field&quot;: &quot;horses&quot;, &quot;read_as&quot;: &quot;Horses, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 7, &quot;rows_in_all&quot;: 7, &quot;total&quot;: 228.0}, {&quot;input&quot;: &quot;districts&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;rabbits&quot;, &quot;field&quot;: &quot;rabbits&quot;, &quot;read_as&quot;: &quot;Rabbits, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 7, &quot;rows_in_all&quot;: 7, &quot;total&quot;: 20588.0}, {&quot;input&quot;: &quot;districts&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;poultry&quot;, &quot;field&quot;: &quot;poultry&quot;, &quot;read_as&quot;: &quot;Poultry, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 7, &quot;rows_in_all&quot;: 7, &quot;total&quot;: 3760356.0}, {&quot;input&quot;: &quot;districts&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;fertiliser&quot;, &quot;field&quot;: &quot;fertiliser&quot;, &quot;read_as&quot;: &quot;Mineral fertiliser, centners&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 7, &quot;rows_in_all&quot;: 7, &quot;total&quot;: 42958.0}, {&quot;input&quot;: &quot;outfalls&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;name&quot;, &quot;field&quot;: &quot;name&quot;, &quot;read_as&quot;: &quot;Name&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 5, &quot;rows_in_all&quot;: 5, &quot;total&quot;: null}, {&quot;input&quot;: &quot;outfalls&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;n_point&quot;, &quot;field&quot;: &quot;n_point&quot;, &quot;read_as&quot;: &quot;N from outfalls, t/yr&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 5, &quot;rows_in_all&quot;: 5, &quot;total&quot;: 71.21000000000001}, {&quot;input&quot;: &quot;outfalls&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;p_point&quot;, &quot;field&quot;: &quot;p_point&quot;, &quot;read_as&quot;: &quot;P from outfalls, t/yr&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 5, &quot;rows_in_all&quot;: 5, &quot;total&quot;: 1.72}]}, {&quot;algorithm&quot;: &quot;catchload:calibrate&quot;, &quot;version&quot;: &quot;0.1.0&quot;, &quot;time&quot;: &quot;2026-12-21 04:19:17+00:00&quot;, &quot;inputs&quot;: {&quot;CATCHMENTS&quot;: &quot;published.gpkg&quot;, &quot;GAUGES&quot;: &quot;e/kudma/synthetic_gauges.csv&quot;, &quot;ELEMENT&quot;: &quot;0&quot;, &quot;PARAMETERS&quot;: &quot;0,1,2,3,4,5,6,7,8,9,10,11,12,13&quot;, &quot;REPLACE_DEPTHS&quot;: &quot;False&quot;, &quot;COEFFICIENT_SET&quot;: &quot;0&quot;, &quot;RESET_COEFFICIENTS&quot;: &quot;False&quot;, &quot;RETENTION&quot;: &quot;True&quot;, &quot;EROSION&quot;: &quot;0&quot;}, &quot;notes&quot;: [&quot;“published”, rows: 14. Read as they are: id, next_down, area_km2, ploughed, unploughed, forest, rural, impervious, gully, water, unmapped, grassland and 15 more.&quot;, &quot;“synthetic_gauges.csv”, rows: 14. Read as they are: id, n_obs.&quot;, &quot;Slope runoff of fields, forest and gullies: 0.9533 (0.6262 … 1.451) the gauges say little about it\nSlope runoff of villages and towns: 0.9869 (0.6365 … 1.53) the gauges say little about it\nPerched water: 0.9148 (0.6035 … 1.387) the gauges say little about it\nGroundwater: 0.9024 (0.617 … 1.32) the gauges say little about it\nFertiliser loss: 1.763 (1.399 … 2.223) cannot be told apart from: Retention\nManure loss: 1.012 (0.4778 … 2.142) the gauges say little about it\nRural sewage: 0.9222 (0.554 … 1.535) the gauges say little about it\nPoint sources: 0.893 (0.6629 … 1.203) the gauges say little about it\nRetention: 0.9391 (0.6778 … 1.301) cannot be told apart from: Fertiliser loss\nInterception of field losses by other land: 0 (0 … 0) not kept: the gauges do not clearly call for it&quot;, &quot;Before calibration: bias -15.3 %, median error 15.9 %, R² of log load 0.965, of log load per km² 0.761\nAfter calibration: bias 0 %, median error 1.9 %, R² of log load 0.999, of log load per km² 0.991\nCross-validated by sub-basin: bias 0.6 %, median error 3.5 %, R² of log load 0.998, of log load per km² 0.984\nArea alone, cross-validated: bias -14.2 %, median error 46.5 %, R² of log load 0.659, of log load per km² -1.321\nWith the local correction: bias 0.1 %, median error 1.1 %, R² of log load 0.999, of log load per km² 0.996\nWith the local correction, held out at random: bias 0.6 %, median error 3 %, R² of log load 0.998, of log load per km² 0.988&quot;, &quot;These fields get new values: n_slope, p_slope, n_perched, p_perched, n_ground, p_ground, n_lowflow, p_lowflow, n_sediment, p_sediment, n_fert, p_fert and 32 more.&quot;], &quot;warnings&quot;: [], &quot;coefficients&quot;: {&quot;slope_ploughed_a&quot;: 0.07, &quot;slope_ploughed_b&quot;: 1.47, &quot;slope_unploughed_a&quot;: 7.23, &quot;slope_unploughed_b&quot;: 0.53, &quot;slope_forest_a&quot;: 0.0009, &quot;slope_forest_b&quot;: 2.22, &quot;weigh_fields_by_area&quot;: 0.0, &quot;runoff_ratio_field&quot;: 0.58, &quot;runoff_ratio_rural&quot;: 0.75, &quot;runoff_ratio_impervious&quot;: 0.9, &quot;runoff_ratio_gully&quot;: 0.9, &quot;gully_snow_factor&quot;: 1.5, &quot;erosion_a&quot;: 0.003, &quot;erosion_n&quot;: 1.6, &quot;erosion_a_unploughed&quot;: 0.0, &quot;erosion_n_unploughed&quot;: 1.6, &quot;erosion_factor_ploughed&quot;: 1.0, &quot;erosion_factor_unploughed&quot;: 0.15, &quot;erosion_factor_gully&quot;: 0.1, &quot;turbidity_rural&quot;: 2.5, &quot;turbidity_impervious&quot;: 5.2, &quot;delivery_a&quot;: 0.65, &quot;delivery_b&quot;: -0.27, &quot;manure_spread_share&quot;: 0.1, &quot;flood_share_of_year&quot;: 0.1666666666666666, &quot;n_conc_slope_ploughed&quot;: 0.33366382094806024, &quot;n_conc_slope_unploughed&quot;: 1.48718731622564, &quot;n_conc_slope_forest&quot;: 0.9819249587900059, &quot;n_conc_slope_rural&quot;: 0.9276423633219543, &quot;n_conc_slope_impervious&quot;: 2.605293445925489, &quot;n_conc_slope_gully&quot;: 1.48718731622564, &quot;n_conc_perched&quot;: 1.4271133402377216, &quot;n_conc_ground&quot;: 0.812185530704872, &quot;n_conc_lowflow&quot;: 0.7219426939598863, &quot;n_soil_default&quot;: 0.0051, &quot;n_per_head_population&quot;: 4.057552062876769, &quot;n_per_head_cattle&quot;: 82.1, &quot;n_per_head_pigs&quot;: 31.2, &quot;n_per_head_sheep&quot;: 8.5, &quot;n_per_head_horses&quot;: 50.8, &quot;n_per_head_rabbits&quot;: 0.7, &quot;n_per_head_poultry&quot;: 1.5, &quot;n_mineral_share&quot;: 0.5, &quot;n_per_centner&quot;: 50.0, &quot;n_fert_loss&quot;: 0.5289420541452098, &quot;n_manure_loss&quot;: 0.101160612783113, &quot;n_land_cropland&quot;: 1.0, &quot;n_land_grassland&quot;: 1.0, &quot;n_land_forest&quot;: 1.0, &quot;n_land_built&quot;: 1.0, &quot;n_below_natural&quot;: 1.0, &quot;n_soil_gross&quot;: 0.21, &quot;n_local_spread&quot;: 0.061885410921679145, &quot;n_local_range&quot;: 2.0, &quot;n_gauge_error&quot;: 0.03929086588732766, &quot;n_interception&quot;: 0.0, &quot;n_point_factor&quot;: 0.8930380638435128, &quot;n_retention_a&quot;: 1.7842618640257866, &quot;n_retention_b&quot;: -0.49, &quot;p_conc_slope_ploughed&quot;: 0.02, &quot;p_conc_slope_unploughed&quot;: 0.02, &quot;p_conc_slope_forest&quot;: 0.02, &quot;p_conc_slope_rural&quot;: 0.02, &quot;p_conc_slope_impervious&quot;: 0.02, &quot;p_conc_slope_gully&quot;: 0.02, &quot;p_conc_perched&quot;: 0.02, &quot;p_conc_ground&quot;: 0.02, &quot;p_conc_lowflow&quot;: 0.02, &quot;p_background_fitted&quot;: 0.0, &quot;p_soil_default&quot;: 0.0031, &quot;p_per_head_population&quot;: 0.9, &quot;p_per_head_cattle&quot;: 42.0, &quot;p_per_head_pigs&quot;: 13.2, &quot;p_per_head_sheep&quot;: 2.4, &quot;p_per_head_horses&quot;: 24.5, &quot;p_per_head_rabbits&quot;: 1.0, &quot;p_per_head_poultry&quot;: 1.4, &quot;p_mineral_share&quot;: 0.4, &quot;p_per_centner&quot;: 10.9, &quot;p_fert_loss&quot;: 0.03, &quot;p_manure_loss&quot;: 0.02, &quot;p_land_cropland&quot;: 1.0, &quot;p_land_grassland&quot;: 1.0, &quot;p_land_forest&quot;: 1.0, &quot;p_land_built&quot;: 1.0, &quot;p_below_natural&quot;: 1.0, &quot;p_soil_gross&quot;: 0.072, &quot;p_local_spread&quot;: 0.0, &quot;p_local_range&quot;: 1.0, &quot;p_gauge_error&quot;: 0.3, &quot;p_interception&quot;: 0.0, &quot;p_point_factor&quot;: 1.0, &quot;p_retention_a&quot;: 26.6, &quot;p_retention_b&quot;: -1.71, &quot;n_soil_loss_a&quot;: 0.0228, &quot;n_soil_loss_b&quot;: 0.557, &quot;n_litter_loss&quot;: 0.04, &quot;n_other_land&quot;: 0.85, &quot;n_uptake_meadow&quot;: 6.0, &quot;n_uptake_forest&quot;: 42.0, &quot;n_uptake_bog&quot;: 324.0, &quot;p_soil_loss_a&quot;: 0.0228, &quot;p_soil_loss_b&quot;: 0.557, &quot;p_litter_loss&quot;: 0.02, &quot;p_other_land&quot;: 0.04, &quot;p_uptake_meadow&quot;: 3.0, &quot;p_uptake_forest&quot;: 21.0, &quot;p_uptake_bog&quot;: 180.0, &quot;uptake_share&quot;: 0.2, &quot;first_species_share&quot;: 0.6, &quot;n_limit&quot;: 1.0, &quot;p_limit&quot;: 0.03, &quot;dissolving&quot;: 0.00017, &quot;dissolving_low&quot;: 8.8e-05, &quot;dissolving_high&quot;: 0.000244, &quot;erodibility_none&quot;: 1.0, &quot;erodibility_slight&quot;: 1.4, &quot;erodibility_moderate&quot;: 2.0, &quot;erodibility_severe&quot;: 2.75}, &quot;readings&quot;: [{&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;id&quot;, &quot;field&quot;: &quot;id&quot;, &quot;read_as&quot;: &quot;Catchment id&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;next_down&quot;, &quot;field&quot;: &quot;next_down&quot;, &quot;read_as&quot;: &quot;Id of the next one downstream&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;area_km2&quot;, &quot;field&quot;: &quot;area_km2&quot;, &quot;read_as&quot;: &quot;Area, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 3245.900000668427}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;ploughed&quot;, &quot;field&quot;: &quot;ploughed&quot;, &quot;read_as&quot;: &quot;Autumn-ploughed fields, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 919.4000001968482}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;unploughed&quot;, &quot;field&quot;: &quot;unploughed&quot;, &quot;read_as&quot;: &quot;Unploughed fields, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 68.50000001465058}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;forest&quot;, &quot;field&quot;: &quot;forest&quot;, &quot;read_as&quot;: &quot;Forest, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 1432.6000002866251}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;rural&quot;, &quot;field&quot;: &quot;rural&quot;, &quot;read_as&quot;: &quot;Villages, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 245.40000005118722}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;impervious&quot;, &quot;field&quot;: &quot;impervious&quot;, &quot;read_as&quot;: &quot;Towns and industrial sites, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 23.000000004530396}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;gully&quot;, &quot;field&quot;: &quot;gully&quot;, &quot;read_as&quot;: &quot;Gullies and floodplains, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 557.0000001145854}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;water&quot;, &quot;field&quot;: &quot;water&quot;, &quot;read_as&quot;: &quot;Open water, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 0.0}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;unmapped&quot;, &quot;field&quot;: &quot;unmapped&quot;, &quot;read_as&quot;: &quot;Not on the land-cover map, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 0.0}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;grassland&quot;, &quot;field&quot;: &quot;grassland&quot;, &quot;read_as&quot;: &quot;Grassland, within unploughed fields, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 0.0}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;year_mm&quot;, &quot;field&quot;: &quot;year_mm&quot;, &quot;read_as&quot;: &quot;Annual runoff, mm&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;flood_mm&quot;, &quot;field&quot;: &quot;flood_mm&quot;, &quot;read_as&quot;: &quot;Spring-flood runoff, mm&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;ground_mm&quot;, &quot;field&quot;: &quot;ground_mm&quot;, &quot;read_as&quot;: &quot;Groundwater in the flood, mm&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;soil_n&quot;, &quot;field&quot;: &quot;soil_n&quot;, &quot;read_as&quot;: &quot;Mobile N in soil, %&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;soil_p&quot;, &quot;field&quot;: &quot;soil_p&quot;, &quot;read_as&quot;: &quot;Mobile P in soil, %&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;population&quot;, &quot;field&quot;: &quot;population&quot;, &quot;read_as&quot;: &quot;Rural population, people&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 74153.30393964758}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;cattle&quot;, &quot;field&quot;: &quot;cattle&quot;, &quot;read_as&quot;: &quot;Cattle, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 22752.338354872114}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;pigs&quot;, &quot;field&quot;: &quot;pigs&quot;, &quot;read_as&quot;: &quot;Pigs, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 2245.704628759372}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;sheep&quot;, &quot;field&quot;: &quot;sheep&quot;, &quot;read_as&quot;: &quot;Sheep and goats, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 3634.1733388322655}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;horses&quot;, &quot;field&quot;: &quot;horses&quot;, &quot;read_as&quot;: &quot;Horses, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 71.26136960440866}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;rabbits&quot;, &quot;field&quot;: &quot;rabbits&quot;, &quot;read_as&quot;: &quot;Rabbits, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 8844.183755185553}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;poultry&quot;, &quot;field&quot;: &quot;poultry&quot;, &quot;read_as&quot;: &quot;Poultry, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 426670.6759477377}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;fertiliser&quot;, &quot;field&quot;: &quot;fertiliser&quot;, &quot;read_as&quot;: &quot;Mineral fertiliser, centners&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 23839.277893747465}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;n_point&quot;, &quot;field&quot;: &quot;n_point&quot;, &quot;read_as&quot;: &quot;N from outfalls, t/yr&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 71.21000000000001}, {&quot;input&quot;: &quot;published&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;p_point&quot;, &quot;field&quot;: &quot;p_point&quot;, &quot;read_as&quot;: &quot;P from outfalls, t/yr&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 1.72}, {&quot;input&quot;: &quot;synthetic_gauges.csv&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;id&quot;, &quot;field&quot;: &quot;id&quot;, &quot;read_as&quot;: &quot;Catchment id&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;synthetic_gauges.csv&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;n_obs&quot;, &quot;field&quot;: &quot;n_obs&quot;, &quot;read_as&quot;: &quot;Measured N, t/yr&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 2333.9}]}, {&quot;algorithm&quot;: &quot;catchload:optimise&quot;, &quot;version&quot;: &quot;0.1.0&quot;, &quot;time&quot;: &quot;2026-12-21 04:19:40+00:00&quot;, &quot;inputs&quot;: {&quot;CATCHMENTS&quot;: &quot;calibrated.gpkg&quot;, &quot;ELEMENT&quot;: &quot;0&quot;, &quot;TARGET_PCT&quot;: &quot;35&quot;, &quot;OWN_CATALOGUE&quot;: &quot;own_catalogue.csv&quot;, &quot;KEEP_DOSE&quot;: &quot;True&quot;, &quot;KEEP_DENSITY&quot;: &quot;False&quot;, &quot;REPLACE_DEPTHS&quot;: &quot;False&quot;, &quot;COEFFICIENT_SET&quot;: &quot;0&quot;, &quot;RESET_COEFFICIENTS&quot;: &quot;False&quot;, &quot;RETENTION&quot;: &quot;True&quot;, &quot;EROSION&quot;: &quot;0&quot;}, &quot;notes&quot;: [&quot;“calibrated”, rows: 14. Read as they are: id, next_down, area_km2, ploughed, unploughed, forest, rural, impervious, gully, water, unmapped, grassland and 17 more.&quot;, &quot;“own_catalogue.csv”, rows: 2. Read as they are: measure, serves, n_pct, p_pct, n_low, n_high, cost, max_share.&quot;, &quot;“ranges”, rows: 38. Read as they are: name, low_factor, high_factor, group.&quot;, &quot;The chance of meeting the target is worked out from 2000 draws.&quot;, &quot;The plan costs 38240. It takes N at the outlets from 657.7 to 427.5 t/yr, a cut of 35.0 %. The chance that it meets its target is 37 %.&quot;, &quot;These fields get new values: n_slope, p_slope, n_perched, p_perched, n_ground, p_ground, n_lowflow, p_lowflow, n_sediment, p_sediment, n_fert, p_fert and 32 more.&quot;], &quot;warnings&quot;: [&quot;Costs are illustrative, in no real currency. Enter your own before you act on this plan.&quot;, &quot;The default ranges are our assumptions, not measurements. Give your own, or a calibration's result.&quot;, &quot;The load is not linear here: measures act on the same load, or land is moved under these coefficients or where slope runoff fills the flood. The plan is the best one found, not a proven optimum. Its load is still the full model's.&quot;], &quot;coefficients&quot;: {&quot;slope_ploughed_a&quot;: 0.07, &quot;slope_ploughed_b&quot;: 1.47, &quot;slope_unploughed_a&quot;: 7.23, &quot;slope_unploughed_b&quot;: 0.53, &quot;slope_forest_a&quot;: 0.0009, &quot;slope_forest_b&quot;: 2.22, &quot;weigh_fields_by_area&quot;: 0.0, &quot;runoff_ratio_field&quot;: 0.58, &quot;runoff_ratio_rural&quot;: 0.75, &quot;runoff_ratio_impervious&quot;: 0.9, &quot;runoff_ratio_gully&quot;: 0.9, &quot;gully_snow_factor&quot;: 1.5, &quot;erosion_a&quot;: 0.003, &quot;erosion_n&quot;: 1.6, &quot;erosion_a_unploughed&quot;: 0.0, &quot;erosion_n_unploughed&quot;: 1.6, &quot;erosion_factor_ploughed&quot;: 1.0, &quot;erosion_factor_unploughed&quot;: 0.15, &quot;erosion_factor_gully&quot;: 0.1, &quot;turbidity_rural&quot;: 2.5, &quot;turbidity_impervious&quot;: 5.2, &quot;delivery_a&quot;: 0.65, &quot;delivery_b&quot;: -0.27, &quot;manure_spread_share&quot;: 0.1, &quot;flood_share_of_year&quot;: 0.1666666666666666, &quot;n_conc_slope_ploughed&quot;: 0.333663820948, &quot;n_conc_slope_unploughed&quot;: 1.48718731623, &quot;n_conc_slope_forest&quot;: 0.98192495879, &quot;n_conc_slope_rural&quot;: 0.927642363322, &quot;n_conc_slope_impervious&quot;: 2.60529344593, &quot;n_conc_slope_gully&quot;: 1.48718731623, &quot;n_conc_perched&quot;: 1.42711334024, &quot;n_conc_ground&quot;: 0.812185530705, &quot;n_conc_lowflow&quot;: 0.72194269396, &quot;n_soil_default&quot;: 0.0051, &quot;n_per_head_population&quot;: 4.05755206288, &quot;n_per_head_cattle&quot;: 82.1, &quot;n_per_head_pigs&quot;: 31.2, &quot;n_per_head_sheep&quot;: 8.5, &quot;n_per_head_horses&quot;: 50.8, &quot;n_per_head_rabbits&quot;: 0.7, &quot;n_per_head_poultry&quot;: 1.5, &quot;n_mineral_share&quot;: 0.5, &quot;n_per_centner&quot;: 50.0, &quot;n_fert_loss&quot;: 0.528942054145, &quot;n_manure_loss&quot;: 0.101160612783, &quot;n_land_cropland&quot;: 1.0, &quot;n_land_grassland&quot;: 1.0, &quot;n_land_forest&quot;: 1.0, &quot;n_land_built&quot;: 1.0, &quot;n_below_natural&quot;: 1.0, &quot;n_soil_gross&quot;: 0.21, &quot;n_local_spread&quot;: 0.0618854109217, &quot;n_local_range&quot;: 2.0, &quot;n_gauge_error&quot;: 0.0392908658873, &quot;n_interception&quot;: 0.0, &quot;n_point_factor&quot;: 0.893038063844, &quot;n_retention_a&quot;: 1.78426186403, &quot;n_retention_b&quot;: -0.49, &quot;p_conc_slope_ploughed&quot;: 0.02, &quot;p_conc_slope_unploughed&quot;: 0.02, &quot;p_conc_slope_forest&quot;: 0.02, &quot;p_conc_slope_rural&quot;: 0.02, &quot;p_conc_slope_impervious&quot;: 0.02, &quot;p_conc_slope_gully&quot;: 0.02, &quot;p_conc_perched&quot;: 0.02, &quot;p_conc_ground&quot;: 0.02, &quot;p_conc_lowflow&quot;: 0.02, &quot;p_background_fitted&quot;: 0.0, &quot;p_soil_default&quot;: 0.0031, &quot;p_per_head_population&quot;: 0.9, &quot;p_per_head_cattle&quot;: 42.0, &quot;p_per_head_pigs&quot;: 13.2, &quot;p_per_head_sheep&quot;: 2.4, &quot;p_per_head_horses&quot;: 24.5, &quot;p_per_head_rabbits&quot;: 1.0, &quot;p_per_head_poultry&quot;: 1.4, &quot;p_mineral_share&quot;: 0.4, &quot;p_per_centner&quot;: 10.9, &quot;p_fert_loss&quot;: 0.03, &quot;p_manure_loss&quot;: 0.02, &quot;p_land_cropland&quot;: 1.0, &quot;p_land_grassland&quot;: 1.0, &quot;p_land_forest&quot;: 1.0, &quot;p_land_built&quot;: 1.0, &quot;p_below_natural&quot;: 1.0, &quot;p_soil_gross&quot;: 0.072, &quot;p_local_spread&quot;: 0.0, &quot;p_local_range&quot;: 1.0, &quot;p_gauge_error&quot;: 0.3, &quot;p_interception&quot;: 0.0, &quot;p_point_factor&quot;: 1.0, &quot;p_retention_a&quot;: 26.6, &quot;p_retention_b&quot;: -1.71, &quot;n_soil_loss_a&quot;: 0.0228, &quot;n_soil_loss_b&quot;: 0.557, &quot;n_litter_loss&quot;: 0.04, &quot;n_other_land&quot;: 0.85, &quot;n_uptake_meadow&quot;: 6.0, &quot;n_uptake_forest&quot;: 42.0, &quot;n_uptake_bog&quot;: 324.0, &quot;p_soil_loss_a&quot;: 0.0228, &quot;p_soil_loss_b&quot;: 0.557, &quot;p_litter_loss&quot;: 0.02, &quot;p_other_land&quot;: 0.04, &quot;p_uptake_meadow&quot;: 3.0, &quot;p_uptake_forest&quot;: 21.0, &quot;p_uptake_bog&quot;: 180.0, &quot;uptake_share&quot;: 0.2, &quot;first_species_share&quot;: 0.6, &quot;n_limit&quot;: 1.0, &quot;p_limit&quot;: 0.03, &quot;dissolving&quot;: 0.00017, &quot;dissolving_low&quot;: 8.8e-05, &quot;dissolving_high&quot;: 0.000244, &quot;erodibility_none&quot;: 1.0, &quot;erodibility_slight&quot;: 1.4, &quot;erodibility_moderate&quot;: 2.0, &quot;erodibility_severe&quot;: 2.75}, &quot;readings&quot;: [{&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;id&quot;, &quot;field&quot;: &quot;id&quot;, &quot;read_as&quot;: &quot;Catchment id&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;next_down&quot;, &quot;field&quot;: &quot;next_down&quot;, &quot;read_as&quot;: &quot;Id of the next one downstream&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;area_km2&quot;, &quot;field&quot;: &quot;area_km2&quot;, &quot;read_as&quot;: &quot;Area, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 3245.900000668427}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;ploughed&quot;, &quot;field&quot;: &quot;ploughed&quot;, &quot;read_as&quot;: &quot;Autumn-ploughed fields, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 919.4000001968482}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;unploughed&quot;, &quot;field&quot;: &quot;unploughed&quot;, &quot;read_as&quot;: &quot;Unploughed fields, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 68.50000001465058}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;forest&quot;, &quot;field&quot;: &quot;forest&quot;, &quot;read_as&quot;: &quot;Forest, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 1432.6000002866251}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;rural&quot;, &quot;field&quot;: &quot;rural&quot;, &quot;read_as&quot;: &quot;Villages, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 245.40000005118722}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;impervious&quot;, &quot;field&quot;: &quot;impervious&quot;, &quot;read_as&quot;: &quot;Towns and industrial sites, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 23.000000004530396}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;gully&quot;, &quot;field&quot;: &quot;gully&quot;, &quot;read_as&quot;: &quot;Gullies and floodplains, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 557.0000001145854}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;water&quot;, &quot;field&quot;: &quot;water&quot;, &quot;read_as&quot;: &quot;Open water, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 0.0}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;unmapped&quot;, &quot;field&quot;: &quot;unmapped&quot;, &quot;read_as&quot;: &quot;Not on the land-cover map, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 0.0}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;grassland&quot;, &quot;field&quot;: &quot;grassland&quot;, &quot;read_as&quot;: &quot;Grassland, within unploughed fields, km²&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 0.0}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;year_mm&quot;, &quot;field&quot;: &quot;year_mm&quot;, &quot;read_as&quot;: &quot;Annual runoff, mm&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;flood_mm&quot;, &quot;field&quot;: &quot;flood_mm&quot;, &quot;read_as&quot;: &quot;Spring-flood runoff, mm&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;ground_mm&quot;, &quot;field&quot;: &quot;ground_mm&quot;, &quot;read_as&quot;: &quot;Groundwater in the flood, mm&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;soil_n&quot;, &quot;field&quot;: &quot;soil_n&quot;, &quot;read_as&quot;: &quot;Mobile N in soil, %&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;soil_p&quot;, &quot;field&quot;: &quot;soil_p&quot;, &quot;read_as&quot;: &quot;Mobile P in soil, %&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;population&quot;, &quot;field&quot;: &quot;population&quot;, &quot;read_as&quot;: &quot;Rural population, people&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 74153.30393964758}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;cattle&quot;, &quot;field&quot;: &quot;cattle&quot;, &quot;read_as&quot;: &quot;Cattle, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 22752.338354872114}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;pigs&quot;, &quot;field&quot;: &quot;pigs&quot;, &quot;read_as&quot;: &quot;Pigs, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 2245.704628759372}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;sheep&quot;, &quot;field&quot;: &quot;sheep&quot;, &quot;read_as&quot;: &quot;Sheep and goats, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 3634.1733388322655}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;horses&quot;, &quot;field&quot;: &quot;horses&quot;, &quot;read_as&quot;: &quot;Horses, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 71.26136960440866}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;rabbits&quot;, &quot;field&quot;: &quot;rabbits&quot;, &quot;read_as&quot;: &quot;Rabbits, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 8844.183755185553}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;poultry&quot;, &quot;field&quot;: &quot;poultry&quot;, &quot;read_as&quot;: &quot;Poultry, head&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 426670.6759477377}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;fertiliser&quot;, &quot;field&quot;: &quot;fertiliser&quot;, &quot;read_as&quot;: &quot;Mineral fertiliser, centners&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 23839.277893747465}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;n_point&quot;, &quot;field&quot;: &quot;n_point&quot;, &quot;read_as&quot;: &quot;N from outfalls, t/yr&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 71.21000000000001}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;p_point&quot;, &quot;field&quot;: &quot;p_point&quot;, &quot;read_as&quot;: &quot;P from outfalls, t/yr&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: 1.72}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;n_factor&quot;, &quot;field&quot;: &quot;n_factor&quot;, &quot;read_as&quot;: &quot;Local factor on diffuse N&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;calibrated&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;name&quot;, &quot;field&quot;: &quot;name&quot;, &quot;read_as&quot;: &quot;Name&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 14, &quot;rows_in_all&quot;: 14, &quot;total&quot;: null}, {&quot;input&quot;: &quot;own_catalogue.csv&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;measure&quot;, &quot;field&quot;: &quot;measure&quot;, &quot;read_as&quot;: &quot;Measure&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 2, &quot;rows_in_all&quot;: 2, &quot;total&quot;: null}, {&quot;input&quot;: &quot;own_catalogue.csv&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;serves&quot;, &quot;field&quot;: &quot;serves&quot;, &quot;read_as&quot;: &quot;Land or pressure that it serves&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 1, &quot;rows_in_all&quot;: 2, &quot;total&quot;: null}, {&quot;input&quot;: &quot;own_catalogue.csv&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;n_pct&quot;, &quot;field&quot;: &quot;n_pct&quot;, &quot;read_as&quot;: &quot;N removed, %&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 2, &quot;rows_in_all&quot;: 2, &quot;total&quot;: null}, {&quot;input&quot;: &quot;own_catalogue.csv&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;p_pct&quot;, &quot;field&quot;: &quot;p_pct&quot;, &quot;read_as&quot;: &quot;P removed, %&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 1, &quot;rows_in_all&quot;: 2, &quot;total&quot;: null}, {&quot;input&quot;: &quot;own_catalogue.csv&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;n_low&quot;, &quot;field&quot;: &quot;n_low&quot;, &quot;read_as&quot;: &quot;N removed: 5th percentile, %&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 2, &quot;rows_in_all&quot;: 2, &quot;total&quot;: null}, {&quot;input&quot;: &quot;own_catalogue.csv&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;n_high&quot;, &quot;field&quot;: &quot;n_high&quot;, &quot;read_as&quot;: &quot;N removed: 95th percentile, %&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 2, &quot;rows_in_all&quot;: 2, &quot;total&quot;: null}, {&quot;input&quot;: &quot;own_catalogue.csv&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;cost&quot;, &quot;field&quot;: &quot;cost&quot;, &quot;read_as&quot;: &quot;Cost of each unit served&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 1, &quot;rows_in_all&quot;: 2, &quot;total&quot;: null}, {&quot;input&quot;: &quot;own_catalogue.csv&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;max_share&quot;, &quot;field&quot;: &quot;max_share&quot;, &quot;read_as&quot;: &quot;Largest share that may change, 0–1&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 1, &quot;rows_in_all&quot;: 2, &quot;total&quot;: null}, {&quot;input&quot;: &quot;ranges&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;name&quot;, &quot;field&quot;: &quot;name&quot;, &quot;read_as&quot;: &quot;Coefficient&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 38, &quot;rows_in_all&quot;: 38, &quot;total&quot;: null}, {&quot;input&quot;: &quot;ranges&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;low_factor&quot;, &quot;field&quot;: &quot;low_factor&quot;, &quot;read_as&quot;: &quot;5th percentile as a multiple of the usual value&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 38, &quot;rows_in_all&quot;: 38, &quot;total&quot;: null}, {&quot;input&quot;: &quot;ranges&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;high_factor&quot;, &quot;field&quot;: &quot;high_factor&quot;, &quot;read_as&quot;: &quot;95th percentile as a multiple of the usual value&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 38, &quot;rows_in_all&quot;: 38, &quot;total&quot;: null}, {&quot;input&quot;: &quot;ranges&quot;, &quot;sheet&quot;: &quot;&quot;, &quot;column&quot;: &quot;group&quot;, &quot;field&quot;: &quot;group&quot;, &quot;read_as&quot;: &quot;Rows of one group move together&quot;, &quot;unit&quot;: &quot;&quot;, &quot;factor&quot;: 1.0, &quot;rows_used&quot;: 38, &quot;rows_in_all&quot;: 38, &quot;total&quot;: null}]}]"/>
    </Option>
  </customproperties>
  <blendMode>0</blendMode>
  <featureBlendMode>0</featureBlendMode>
  <layerOpacity>1</layerOpacity>
  <geometryOptions removeDuplicateNodes="0" geometryPrecision="0">
    <activeChecks type="StringList">
      <Option type="QString" value=""/>
    </activeChecks>
    <checkConfiguration/>
  </geometryOptions>
  <legend showLabelLegend="0" type="default-vector"/>
  <referencedLayers/>
  <fieldConfiguration>
    <field name="fid" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="id" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="next_down" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="name" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="year_mm" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="flood_mm" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="ground_mm" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="area_km2" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="ploughed" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="unploughed" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="forest" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="rural" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="impervious" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="gully" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="water" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="unmapped" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="grassland" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="soil_n" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="soil_p" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="population" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="cattle" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="pigs" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="sheep" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="horses" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="rabbits" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="poultry" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="fertiliser" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="n_point" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="p_point" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="n_slope" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_slope" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="3"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_perched" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_perched" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="4"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_ground" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_ground" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="4"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_lowflow" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_lowflow" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="3"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_sediment" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="4"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_sediment" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="4"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_fert" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_fert" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="4"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_manure" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="3"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_manure" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="4"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_sewage" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_sewage" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_diffuse" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="1"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_diffuse" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_total" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="1"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_total" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_outlet" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="1"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_outlet" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="3"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_cumul" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="1"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_cumul" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="3"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_kg_ha" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_kg_ha" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="4"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_zone" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="p_zone" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="p_basis" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="Map">
              <Option name="background" type="QString" value="background"/>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="slope_mm" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="1"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="perched_mm" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="excess_mm" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="0"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="eroded_t" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="0"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="sediment_t" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="0"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="tn_partic" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="tp_partic" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="3"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="tn_total" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="1"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="tp_total" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="tn_outlet" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="1"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="tp_outlet" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="tn_cumul" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="1"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="tp_cumul" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="np_kg_ha" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="load_form" configurationFlags="None">
      <editWidget type="ValueMap">
        <config>
          <Option type="Map">
            <Option name="map" type="Map">
              <Option name="mineral forms" type="QString" value="mineral"/>
            </Option>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="coeffs" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="seal" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="n_factor" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="coeffs_2" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="coeffs_3" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="n_gauge" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="m_buffer" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="m_wetland" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="m_catch" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="m_tillage" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="m_manure" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="m_septic" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="m_tertiary" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="m_defs" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="cost" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="0"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="moved_km2" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="0"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="m_1" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="m_defs_2" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="m_defs_3" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="d_slope_mm" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="0"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="d_eroded_t" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="0"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_change" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="n_chg_pct" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="1"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_change" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="4"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="p_chg_pct" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="2"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="measure" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="main_cost" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="0"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="cost_kg" configurationFlags="None">
      <editWidget type="Range">
        <config>
          <Option type="Map">
            <Option name="AllowNull" type="bool" value="true"/>
            <Option name="Max" type="double" value="1e+15"/>
            <Option name="Min" type="double" value="-1e+15"/>
            <Option name="Precision" type="int" value="3"/>
            <Option name="Style" type="QString" value="SpinBox"/>
          </Option>
        </config>
      </editWidget>
    </field>
    <field name="cost_basis" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="actions" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="terms" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
    <field name="terms_2" configurationFlags="None">
      <editWidget type="">
        <config>
          <Option/>
        </config>
      </editWidget>
    </field>
  </fieldConfiguration>
  <aliases>
    <alias index="0" name="" field="fid"/>
    <alias index="1" name="Catchment id" field="id"/>
    <alias index="2" name="Id of the next one downstream" field="next_down"/>
    <alias index="3" name="Name" field="name"/>
    <alias index="4" name="Annual runoff, mm" field="year_mm"/>
    <alias index="5" name="Spring-flood runoff, mm" field="flood_mm"/>
    <alias index="6" name="Groundwater in the flood, mm" field="ground_mm"/>
    <alias index="7" name="Area, km²" field="area_km2"/>
    <alias index="8" name="Autumn-ploughed fields, km²" field="ploughed"/>
    <alias index="9" name="Unploughed fields, km²" field="unploughed"/>
    <alias index="10" name="Forest, km²" field="forest"/>
    <alias index="11" name="Villages, km²" field="rural"/>
    <alias index="12" name="Towns and industrial sites, km²" field="impervious"/>
    <alias index="13" name="Gullies and floodplains, km²" field="gully"/>
    <alias index="14" name="Open water, km²" field="water"/>
    <alias index="15" name="Not on the land-cover map, km²" field="unmapped"/>
    <alias index="16" name="Grassland, within unploughed fields, km²" field="grassland"/>
    <alias index="17" name="Mobile N in soil, %" field="soil_n"/>
    <alias index="18" name="Mobile P in soil, %" field="soil_p"/>
    <alias index="19" name="Rural population, people" field="population"/>
    <alias index="20" name="Cattle, head" field="cattle"/>
    <alias index="21" name="Pigs, head" field="pigs"/>
    <alias index="22" name="Sheep and goats, head" field="sheep"/>
    <alias index="23" name="Horses, head" field="horses"/>
    <alias index="24" name="Rabbits, head" field="rabbits"/>
    <alias index="25" name="Poultry, head" field="poultry"/>
    <alias index="26" name="Mineral fertiliser, centners" field="fertiliser"/>
    <alias index="27" name="N from outfalls, t/yr" field="n_point"/>
    <alias index="28" name="P from outfalls, t/yr" field="p_point"/>
    <alias index="29" name="N in slope runoff, t/yr" field="n_slope"/>
    <alias index="30" name="P in slope runoff, t/yr" field="p_slope"/>
    <alias index="31" name="N in perched water, t/yr" field="n_perched"/>
    <alias index="32" name="P in perched water, t/yr" field="p_perched"/>
    <alias index="33" name="N in groundwater in the flood, t/yr" field="n_ground"/>
    <alias index="34" name="P in groundwater in the flood, t/yr" field="p_ground"/>
    <alias index="35" name="N in groundwater outside the flood, t/yr" field="n_lowflow"/>
    <alias index="36" name="P in groundwater outside the flood, t/yr" field="p_lowflow"/>
    <alias index="37" name="N with sediment, t/yr" field="n_sediment"/>
    <alias index="38" name="P with sediment, t/yr" field="p_sediment"/>
    <alias index="39" name="N from fertiliser, t/yr" field="n_fert"/>
    <alias index="40" name="P from fertiliser, t/yr" field="p_fert"/>
    <alias index="41" name="N from manure, t/yr" field="n_manure"/>
    <alias index="42" name="P from manure, t/yr" field="p_manure"/>
    <alias index="43" name="N from rural sewage, t/yr" field="n_sewage"/>
    <alias index="44" name="P from rural sewage, t/yr" field="p_sewage"/>
    <alias index="45" name="Diffuse N, t/yr" field="n_diffuse"/>
    <alias index="46" name="Diffuse P, t/yr" field="p_diffuse"/>
    <alias index="47" name="Diffuse and point N, t/yr" field="n_total"/>
    <alias index="48" name="Diffuse and point P, t/yr" field="p_total"/>
    <alias index="49" name="N after retention, t/yr" field="n_outlet"/>
    <alias index="50" name="P after retention, t/yr" field="p_outlet"/>
    <alias index="51" name="N after retention, with all upstream, t/yr" field="n_cumul"/>
    <alias index="52" name="P after retention, with all upstream, t/yr" field="p_cumul"/>
    <alias index="53" name="Diffuse N per area, kg/ha" field="n_kg_ha"/>
    <alias index="54" name="Diffuse P per area, kg/ha" field="p_kg_ha"/>
    <alias index="55" name="N zone (1 is the lowest)" field="n_zone"/>
    <alias index="56" name="P zone (1 is the lowest)" field="p_zone"/>
    <alias index="57" name="P concentrations: background, mixed or supplied" field="p_basis"/>
    <alias index="58" name="Slope runoff, mm" field="slope_mm"/>
    <alias index="59" name="Perched water, mm" field="perched_mm"/>
    <alias index="60" name="Slope runoff cut to fit the flood, mm" field="excess_mm"/>
    <alias index="61" name="Soil eroded, t/yr" field="eroded_t"/>
    <alias index="62" name="Sediment delivered, t/yr" field="sediment_t"/>
    <alias index="63" name="Total N with sediment, t/yr" field="tn_partic"/>
    <alias index="64" name="Total P with sediment, t/yr" field="tp_partic"/>
    <alias index="65" name="Total N, diffuse and point, t/yr" field="tn_total"/>
    <alias index="66" name="Total P, diffuse and point, t/yr" field="tp_total"/>
    <alias index="67" name="Total N after retention, t/yr" field="tn_outlet"/>
    <alias index="68" name="Total P after retention, t/yr" field="tp_outlet"/>
    <alias index="69" name="Total N after retention, with all upstream, t/yr" field="tn_cumul"/>
    <alias index="70" name="Total P after retention, with all upstream, t/yr" field="tp_cumul"/>
    <alias index="71" name="Diffuse total N and P together, per area, kg/ha" field="np_kg_ha"/>
    <alias index="72" name="Form of the loads: mineral or total" field="load_form"/>
    <alias index="73" name="Coefficients that differ from the published ones" field="coeffs"/>
    <alias index="74" name="Check sums of the results, and what the zones rank" field="seal"/>
    <alias index="75" name="Local factor on diffuse N" field="n_factor"/>
    <alias index="76" name="" field="coeffs_2"/>
    <alias index="77" name="" field="coeffs_3"/>
    <alias index="78" name="" field="n_gauge"/>
    <alias index="79" name="Buffer strips: share served, 0–1" field="m_buffer"/>
    <alias index="80" name="Constructed wetlands: share served, 0–1" field="m_wetland"/>
    <alias index="81" name="Catch crops: share served, 0–1" field="m_catch"/>
    <alias index="82" name="Conservation tillage: share served, 0–1" field="m_tillage"/>
    <alias index="83" name="Manure storage: share served, 0–1" field="m_manure"/>
    <alias index="84" name="Septic upgrades: share served, 0–1" field="m_septic"/>
    <alias index="85" name="Tertiary treatment: share served, 0–1" field="m_tertiary"/>
    <alias index="86" name="What the measures in place remove" field="m_defs"/>
    <alias index="87" name="Cost" field="cost"/>
    <alias index="88" name="Land moved, km²" field="moved_km2"/>
    <alias index="89" name="" field="m_1"/>
    <alias index="90" name="" field="m_defs_2"/>
    <alias index="91" name="" field="m_defs_3"/>
    <alias index="92" name="Change in slope runoff, mm" field="d_slope_mm"/>
    <alias index="93" name="Change in soil eroded, t/yr" field="d_eroded_t"/>
    <alias index="94" name="Change in N after retention, t/yr" field="n_change"/>
    <alias index="95" name="Change in N after retention, %" field="n_chg_pct"/>
    <alias index="96" name="Change in P after retention, t/yr" field="p_change"/>
    <alias index="97" name="Change in P after retention, %" field="p_chg_pct"/>
    <alias index="98" name="Main measure" field="measure"/>
    <alias index="99" name="Cost of the main measure" field="main_cost"/>
    <alias index="100" name="Cost of a kg" field="cost_kg"/>
    <alias index="101" name="Costs: illustrative or own" field="cost_basis"/>
    <alias index="102" name="Each measure's number, amount, cost and cut" field="actions"/>
    <alias index="103" name="The plan's target, chance and measures" field="terms"/>
    <alias index="104" name="" field="terms_2"/>
  </aliases>
  <defaults>
    <default field="fid" expression="" applyOnUpdate="0"/>
    <default field="id" expression="" applyOnUpdate="0"/>
    <default field="next_down" expression="" applyOnUpdate="0"/>
    <default field="name" expression="" applyOnUpdate="0"/>
    <default field="year_mm" expression="" applyOnUpdate="0"/>
    <default field="flood_mm" expression="" applyOnUpdate="0"/>
    <default field="ground_mm" expression="" applyOnUpdate="0"/>
    <default field="area_km2" expression="" applyOnUpdate="0"/>
    <default field="ploughed" expression="" applyOnUpdate="0"/>
    <default field="unploughed" expression="" applyOnUpdate="0"/>
    <default field="forest" expression="" applyOnUpdate="0"/>
    <default field="rural" expression="" applyOnUpdate="0"/>
    <default field="impervious" expression="" applyOnUpdate="0"/>
    <default field="gully" expression="" applyOnUpdate="0"/>
    <default field="water" expression="" applyOnUpdate="0"/>
    <default field="unmapped" expression="" applyOnUpdate="0"/>
    <default field="grassland" expression="" applyOnUpdate="0"/>
    <default field="soil_n" expression="" applyOnUpdate="0"/>
    <default field="soil_p" expression="" applyOnUpdate="0"/>
    <default field="population" expression="" applyOnUpdate="0"/>
    <default field="cattle" expression="" applyOnUpdate="0"/>
    <default field="pigs" expression="" applyOnUpdate="0"/>
    <default field="sheep" expression="" applyOnUpdate="0"/>
    <default field="horses" expression="" applyOnUpdate="0"/>
    <default field="rabbits" expression="" applyOnUpdate="0"/>
    <default field="poultry" expression="" applyOnUpdate="0"/>
    <default field="fertiliser" expression="" applyOnUpdate="0"/>
    <default field="n_point" expression="" applyOnUpdate="0"/>
    <default field="p_point" expression="" applyOnUpdate="0"/>
    <default field="n_slope" expression="" applyOnUpdate="0"/>
    <default field="p_slope" expression="" applyOnUpdate="0"/>
    <default field="n_perched" expression="" applyOnUpdate="0"/>
    <default field="p_perched" expression="" applyOnUpdate="0"/>
    <default field="n_ground" expression="" applyOnUpdate="0"/>
    <default field="p_ground" expression="" applyOnUpdate="0"/>
    <default field="n_lowflow" expression="" applyOnUpdate="0"/>
    <default field="p_lowflow" expression="" applyOnUpdate="0"/>
    <default field="n_sediment" expression="" applyOnUpdate="0"/>
    <default field="p_sediment" expression="" applyOnUpdate="0"/>
    <default field="n_fert" expression="" applyOnUpdate="0"/>
    <default field="p_fert" expression="" applyOnUpdate="0"/>
    <default field="n_manure" expression="" applyOnUpdate="0"/>
    <default field="p_manure" expression="" applyOnUpdate="0"/>
    <default field="n_sewage" expression="" applyOnUpdate="0"/>
    <default field="p_sewage" expression="" applyOnUpdate="0"/>
    <default field="n_diffuse" expression="" applyOnUpdate="0"/>
    <default field="p_diffuse" expression="" applyOnUpdate="0"/>
    <default field="n_total" expression="" applyOnUpdate="0"/>
    <default field="p_total" expression="" applyOnUpdate="0"/>
    <default field="n_outlet" expression="" applyOnUpdate="0"/>
    <default field="p_outlet" expression="" applyOnUpdate="0"/>
    <default field="n_cumul" expression="" applyOnUpdate="0"/>
    <default field="p_cumul" expression="" applyOnUpdate="0"/>
    <default field="n_kg_ha" expression="" applyOnUpdate="0"/>
    <default field="p_kg_ha" expression="" applyOnUpdate="0"/>
    <default field="n_zone" expression="" applyOnUpdate="0"/>
    <default field="p_zone" expression="" applyOnUpdate="0"/>
    <default field="p_basis" expression="" applyOnUpdate="0"/>
    <default field="slope_mm" expression="" applyOnUpdate="0"/>
    <default field="perched_mm" expression="" applyOnUpdate="0"/>
    <default field="excess_mm" expression="" applyOnUpdate="0"/>
    <default field="eroded_t" expression="" applyOnUpdate="0"/>
    <default field="sediment_t" expression="" applyOnUpdate="0"/>
    <default field="tn_partic" expression="" applyOnUpdate="0"/>
    <default field="tp_partic" expression="" applyOnUpdate="0"/>
    <default field="tn_total" expression="" applyOnUpdate="0"/>
    <default field="tp_total" expression="" applyOnUpdate="0"/>
    <default field="tn_outlet" expression="" applyOnUpdate="0"/>
    <default field="tp_outlet" expression="" applyOnUpdate="0"/>
    <default field="tn_cumul" expression="" applyOnUpdate="0"/>
    <default field="tp_cumul" expression="" applyOnUpdate="0"/>
    <default field="np_kg_ha" expression="" applyOnUpdate="0"/>
    <default field="load_form" expression="" applyOnUpdate="0"/>
    <default field="coeffs" expression="" applyOnUpdate="0"/>
    <default field="seal" expression="" applyOnUpdate="0"/>
    <default field="n_factor" expression="" applyOnUpdate="0"/>
    <default field="coeffs_2" expression="" applyOnUpdate="0"/>
    <default field="coeffs_3" expression="" applyOnUpdate="0"/>
    <default field="n_gauge" expression="" applyOnUpdate="0"/>
    <default field="m_buffer" expression="" applyOnUpdate="0"/>
    <default field="m_wetland" expression="" applyOnUpdate="0"/>
    <default field="m_catch" expression="" applyOnUpdate="0"/>
    <default field="m_tillage" expression="" applyOnUpdate="0"/>
    <default field="m_manure" expression="" applyOnUpdate="0"/>
    <default field="m_septic" expression="" applyOnUpdate="0"/>
    <default field="m_tertiary" expression="" applyOnUpdate="0"/>
    <default field="m_defs" expression="" applyOnUpdate="0"/>
    <default field="cost" expression="" applyOnUpdate="0"/>
    <default field="moved_km2" expression="" applyOnUpdate="0"/>
    <default field="m_1" expression="" applyOnUpdate="0"/>
    <default field="m_defs_2" expression="" applyOnUpdate="0"/>
    <default field="m_defs_3" expression="" applyOnUpdate="0"/>
    <default field="d_slope_mm" expression="" applyOnUpdate="0"/>
    <default field="d_eroded_t" expression="" applyOnUpdate="0"/>
    <default field="n_change" expression="" applyOnUpdate="0"/>
    <default field="n_chg_pct" expression="" applyOnUpdate="0"/>
    <default field="p_change" expression="" applyOnUpdate="0"/>
    <default field="p_chg_pct" expression="" applyOnUpdate="0"/>
    <default field="measure" expression="" applyOnUpdate="0"/>
    <default field="main_cost" expression="" applyOnUpdate="0"/>
    <default field="cost_kg" expression="" applyOnUpdate="0"/>
    <default field="cost_basis" expression="" applyOnUpdate="0"/>
    <default field="actions" expression="" applyOnUpdate="0"/>
    <default field="terms" expression="" applyOnUpdate="0"/>
    <default field="terms_2" expression="" applyOnUpdate="0"/>
  </defaults>
  <constraints>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="fid" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="id" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="next_down" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="name" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="year_mm" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="flood_mm" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="ground_mm" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="area_km2" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="ploughed" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="unploughed" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="forest" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="rural" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="impervious" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="gully" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="water" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="unmapped" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="grassland" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="soil_n" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="soil_p" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="population" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="cattle" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="pigs" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="sheep" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="horses" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="rabbits" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="poultry" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="fertiliser" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_point" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_point" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_slope" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_slope" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_perched" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_perched" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_ground" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_ground" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_lowflow" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_lowflow" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_sediment" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_sediment" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_fert" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_fert" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_manure" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_manure" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_sewage" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_sewage" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_diffuse" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_diffuse" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_total" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_total" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_outlet" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_outlet" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_cumul" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_cumul" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_kg_ha" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_kg_ha" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_zone" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_zone" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_basis" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="slope_mm" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="perched_mm" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="excess_mm" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="eroded_t" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="sediment_t" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="tn_partic" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="tp_partic" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="tn_total" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="tp_total" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="tn_outlet" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="tp_outlet" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="tn_cumul" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="tp_cumul" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="np_kg_ha" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="load_form" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="coeffs" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="seal" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_factor" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="coeffs_2" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="coeffs_3" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_gauge" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="m_buffer" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="m_wetland" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="m_catch" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="m_tillage" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="m_manure" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="m_septic" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="m_tertiary" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="m_defs" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="cost" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="moved_km2" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="m_1" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="m_defs_2" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="m_defs_3" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="d_slope_mm" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="d_eroded_t" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_change" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="n_chg_pct" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_change" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="p_chg_pct" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="measure" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="main_cost" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="cost_kg" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="cost_basis" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="actions" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="terms" exp_strength="0"/>
    <constraint constraints="0" unique_strength="0" notnull_strength="0" field="terms_2" exp_strength="0"/>
  </constraints>
  <constraintExpressions>
    <constraint desc="" field="fid" exp=""/>
    <constraint desc="" field="id" exp=""/>
    <constraint desc="" field="next_down" exp=""/>
    <constraint desc="" field="name" exp=""/>
    <constraint desc="" field="year_mm" exp=""/>
    <constraint desc="" field="flood_mm" exp=""/>
    <constraint desc="" field="ground_mm" exp=""/>
    <constraint desc="" field="area_km2" exp=""/>
    <constraint desc="" field="ploughed" exp=""/>
    <constraint desc="" field="unploughed" exp=""/>
    <constraint desc="" field="forest" exp=""/>
    <constraint desc="" field="rural" exp=""/>
    <constraint desc="" field="impervious" exp=""/>
    <constraint desc="" field="gully" exp=""/>
    <constraint desc="" field="water" exp=""/>
    <constraint desc="" field="unmapped" exp=""/>
    <constraint desc="" field="grassland" exp=""/>
    <constraint desc="" field="soil_n" exp=""/>
    <constraint desc="" field="soil_p" exp=""/>
    <constraint desc="" field="population" exp=""/>
    <constraint desc="" field="cattle" exp=""/>
    <constraint desc="" field="pigs" exp=""/>
    <constraint desc="" field="sheep" exp=""/>
    <constraint desc="" field="horses" exp=""/>
    <constraint desc="" field="rabbits" exp=""/>
    <constraint desc="" field="poultry" exp=""/>
    <constraint desc="" field="fertiliser" exp=""/>
    <constraint desc="" field="n_point" exp=""/>
    <constraint desc="" field="p_point" exp=""/>
    <constraint desc="" field="n_slope" exp=""/>
    <constraint desc="" field="p_slope" exp=""/>
    <constraint desc="" field="n_perched" exp=""/>
    <constraint desc="" field="p_perched" exp=""/>
    <constraint desc="" field="n_ground" exp=""/>
    <constraint desc="" field="p_ground" exp=""/>
    <constraint desc="" field="n_lowflow" exp=""/>
    <constraint desc="" field="p_lowflow" exp=""/>
    <constraint desc="" field="n_sediment" exp=""/>
    <constraint desc="" field="p_sediment" exp=""/>
    <constraint desc="" field="n_fert" exp=""/>
    <constraint desc="" field="p_fert" exp=""/>
    <constraint desc="" field="n_manure" exp=""/>
    <constraint desc="" field="p_manure" exp=""/>
    <constraint desc="" field="n_sewage" exp=""/>
    <constraint desc="" field="p_sewage" exp=""/>
    <constraint desc="" field="n_diffuse" exp=""/>
    <constraint desc="" field="p_diffuse" exp=""/>
    <constraint desc="" field="n_total" exp=""/>
    <constraint desc="" field="p_total" exp=""/>
    <constraint desc="" field="n_outlet" exp=""/>
    <constraint desc="" field="p_outlet" exp=""/>
    <constraint desc="" field="n_cumul" exp=""/>
    <constraint desc="" field="p_cumul" exp=""/>
    <constraint desc="" field="n_kg_ha" exp=""/>
    <constraint desc="" field="p_kg_ha" exp=""/>
    <constraint desc="" field="n_zone" exp=""/>
    <constraint desc="" field="p_zone" exp=""/>
    <constraint desc="" field="p_basis" exp=""/>
    <constraint desc="" field="slope_mm" exp=""/>
    <constraint desc="" field="perched_mm" exp=""/>
    <constraint desc="" field="excess_mm" exp=""/>
    <constraint desc="" field="eroded_t" exp=""/>
    <constraint desc="" field="sediment_t" exp=""/>
    <constraint desc="" field="tn_partic" exp=""/>
    <constraint desc="" field="tp_partic" exp=""/>
    <constraint desc="" field="tn_total" exp=""/>
    <constraint desc="" field="tp_total" exp=""/>
    <constraint desc="" field="tn_outlet" exp=""/>
    <constraint desc="" field="tp_outlet" exp=""/>
    <constraint desc="" field="tn_cumul" exp=""/>
    <constraint desc="" field="tp_cumul" exp=""/>
    <constraint desc="" field="np_kg_ha" exp=""/>
    <constraint desc="" field="load_form" exp=""/>
    <constraint desc="" field="coeffs" exp=""/>
    <constraint desc="" field="seal" exp=""/>
    <constraint desc="" field="n_factor" exp=""/>
    <constraint desc="" field="coeffs_2" exp=""/>
    <constraint desc="" field="coeffs_3" exp=""/>
    <constraint desc="" field="n_gauge" exp=""/>
    <constraint desc="" field="m_buffer" exp=""/>
    <constraint desc="" field="m_wetland" exp=""/>
    <constraint desc="" field="m_catch" exp=""/>
    <constraint desc="" field="m_tillage" exp=""/>
    <constraint desc="" field="m_manure" exp=""/>
    <constraint desc="" field="m_septic" exp=""/>
    <constraint desc="" field="m_tertiary" exp=""/>
    <constraint desc="" field="m_defs" exp=""/>
    <constraint desc="" field="cost" exp=""/>
    <constraint desc="" field="moved_km2" exp=""/>
    <constraint desc="" field="m_1" exp=""/>
    <constraint desc="" field="m_defs_2" exp=""/>
    <constraint desc="" field="m_defs_3" exp=""/>
    <constraint desc="" field="d_slope_mm" exp=""/>
    <constraint desc="" field="d_eroded_t" exp=""/>
    <constraint desc="" field="n_change" exp=""/>
    <constraint desc="" field="n_chg_pct" exp=""/>
    <constraint desc="" field="p_change" exp=""/>
    <constraint desc="" field="p_chg_pct" exp=""/>
    <constraint desc="" field="measure" exp=""/>
    <constraint desc="" field="main_cost" exp=""/>
    <constraint desc="" field="cost_kg" exp=""/>
    <constraint desc="" field="cost_basis" exp=""/>
    <constraint desc="" field="actions" exp=""/>
    <constraint desc="" field="terms" exp=""/>
    <constraint desc="" field="terms_2" exp=""/>
  </constraintExpressions>
  <expressionfields/>
  <attributeactions/>
  <attributetableconfig sortOrder="0" actionWidgetStyle="dropDown" sortExpression="">
    <columns>
      <column name="name" type="field" hidden="0" width="161"/>
      <column name="id" type="field" hidden="0" width="105"/>
      <column name="cost" type="field" hidden="0" width="49"/>
      <column name="moved_km2" type="field" hidden="0" width="126"/>
      <column name="d_slope_mm" type="field" hidden="0" width="203"/>
      <column name="d_eroded_t" type="field" hidden="0" width="210"/>
      <column name="n_change" type="field" hidden="0" width="252"/>
      <column name="p_change" type="field" hidden="0" width="252"/>
      <column name="n_chg_pct" type="field" hidden="0" width="231"/>
      <column name="p_chg_pct" type="field" hidden="0" width="231"/>
      <column name="measure" type="field" hidden="0" width="105"/>
      <column name="main_cost" type="field" hidden="0" width="189"/>
      <column name="cost_kg" type="field" hidden="0" width="105"/>
      <column name="cost_basis" type="field" hidden="0" width="203"/>
      <column name="actions" type="field" hidden="0" width="322"/>
      <column name="terms" type="field" hidden="0" width="287"/>
      <column name="n_zone" type="field" hidden="0" width="189"/>
      <column name="n_kg_ha" type="field" hidden="0" width="196"/>
      <column name="n_diffuse" type="field" hidden="0" width="126"/>
      <column name="n_total" type="field" hidden="0" width="196"/>
      <column name="n_outlet" type="field" hidden="0" width="182"/>
      <column name="n_cumul" type="field" hidden="0" width="315"/>
      <column name="p_zone" type="field" hidden="0" width="189"/>
      <column name="p_kg_ha" type="field" hidden="0" width="196"/>
      <column name="p_diffuse" type="field" hidden="0" width="126"/>
      <column name="p_total" type="field" hidden="0" width="196"/>
      <column name="p_outlet" type="field" hidden="0" width="182"/>
      <column name="p_cumul" type="field" hidden="0" width="315"/>
      <column name="n_slope" type="field" hidden="0" width="182"/>
      <column name="n_perched" type="field" hidden="0" width="189"/>
      <column name="n_ground" type="field" hidden="0" width="266"/>
      <column name="n_lowflow" type="field" hidden="0" width="301"/>
      <column name="n_sediment" type="field" hidden="0" width="168"/>
      <column name="n_fert" type="field" hidden="0" width="182"/>
      <column name="n_manure" type="field" hidden="0" width="154"/>
      <column name="n_sewage" type="field" hidden="0" width="196"/>
      <column name="tn_partic" type="field" hidden="0" width="210"/>
      <column name="tn_total" type="field" hidden="0" width="245"/>
      <column name="tn_outlet" type="field" hidden="0" width="224"/>
      <column name="tn_cumul" type="field" hidden="0" width="357"/>
      <column name="p_slope" type="field" hidden="0" width="182"/>
      <column name="p_perched" type="field" hidden="0" width="189"/>
      <column name="p_ground" type="field" hidden="0" width="266"/>
      <column name="p_lowflow" type="field" hidden="0" width="301"/>
      <column name="p_sediment" type="field" hidden="0" width="168"/>
      <column name="p_fert" type="field" hidden="0" width="182"/>
      <column name="p_manure" type="field" hidden="0" width="154"/>
      <column name="p_sewage" type="field" hidden="0" width="196"/>
      <column name="p_basis" type="field" hidden="0" width="350"/>
      <column name="tp_partic" type="field" hidden="0" width="210"/>
      <column name="tp_total" type="field" hidden="0" width="245"/>
      <column name="tp_outlet" type="field" hidden="0" width="224"/>
      <column name="tp_cumul" type="field" hidden="0" width="357"/>
      <column name="slope_mm" type="field" hidden="0" width="133"/>
      <column name="perched_mm" type="field" hidden="0" width="140"/>
      <column name="excess_mm" type="field" hidden="0" width="280"/>
      <column name="eroded_t" type="field" hidden="0" width="140"/>
      <column name="sediment_t" type="field" hidden="0" width="189"/>
      <column name="np_kg_ha" type="field" hidden="0" width="350"/>
      <column name="next_down" type="field" hidden="0" width="224"/>
      <column name="area_km2" type="field" hidden="0" width="84"/>
      <column name="ploughed" type="field" hidden="0" width="210"/>
      <column name="unploughed" type="field" hidden="0" width="175"/>
      <column name="forest" type="field" hidden="0" width="98"/>
      <column name="rural" type="field" hidden="0" width="112"/>
      <column name="impervious" type="field" hidden="0" width="238"/>
      <column name="gully" type="field" hidden="0" width="217"/>
      <column name="water" type="field" hidden="0" width="126"/>
      <column name="unmapped" type="field" hidden="0" width="231"/>
      <column name="grassland" type="field" hidden="0" width="301"/>
      <column name="year_mm" type="field" hidden="0" width="140"/>
      <column name="flood_mm" type="field" hidden="0" width="182"/>
      <column name="ground_mm" type="field" hidden="0" width="217"/>
      <column name="soil_n" type="field" hidden="0" width="154"/>
      <column name="soil_p" type="field" hidden="0" width="154"/>
      <column name="population" type="field" hidden="0" width="189"/>
      <column name="cattle" type="field" hidden="0" width="105"/>
      <column name="pigs" type="field" hidden="0" width="91"/>
      <column name="sheep" type="field" hidden="0" width="168"/>
      <column name="horses" type="field" hidden="0" width="105"/>
      <column name="rabbits" type="field" hidden="0" width="112"/>
      <column name="poultry" type="field" hidden="0" width="112"/>
      <column name="fertiliser" type="field" hidden="0" width="217"/>
      <column name="n_point" type="field" hidden="0" width="168"/>
      <column name="p_point" type="field" hidden="0" width="168"/>
      <column name="n_factor" type="field" hidden="0" width="196"/>
      <column name="fid" type="field" hidden="0" width="42"/>
      <column name="load_form" type="field" hidden="0" width="266"/>
      <column name="coeffs" type="field" hidden="0" width="357"/>
      <column name="seal" type="field" hidden="0" width="371"/>
      <column name="coeffs_2" type="field" hidden="0" width="77"/>
      <column name="coeffs_3" type="field" hidden="0" width="77"/>
      <column name="n_gauge" type="field" hidden="0" width="70"/>
      <column name="m_buffer" type="field" hidden="0" width="245"/>
      <column name="m_wetland" type="field" hidden="0" width="294"/>
      <column name="m_catch" type="field" hidden="0" width="231"/>
      <column name="m_tillage" type="field" hidden="0" width="294"/>
      <column name="m_manure" type="field" hidden="0" width="252"/>
      <column name="m_septic" type="field" hidden="0" width="259"/>
      <column name="m_tertiary" type="field" hidden="0" width="280"/>
      <column name="m_defs" type="field" hidden="0" width="252"/>
      <column name="m_1" type="field" hidden="0" width="42"/>
      <column name="m_defs_2" type="field" hidden="0" width="77"/>
      <column name="m_defs_3" type="field" hidden="0" width="77"/>
      <column name="terms_2" type="field" hidden="0" width="70"/>
      <column type="actions" hidden="1" width="-1"/>
    </columns>
  </attributetableconfig>
  <conditionalstyles>
    <rowstyles/>
    <fieldstyles/>
  </conditionalstyles>
  <storedexpressions/>
  <editform tolerant="1"></editform>
  <editforminit/>
  <editforminitcodesource>0</editforminitcodesource>
  <editforminitfilepath></editforminitfilepath>
  <editforminitcode><![CDATA[]]></editforminitcode>
  <featformsuppress>0</featformsuppress>
  <editorlayout>tablayout</editorlayout>
  <attributeEditorForm>
    <attributeEditorContainer groupBox="0" name="Results" visibilityExpression="" showLabel="1" columnCount="1" visibilityExpressionEnabled="0">
      <attributeEditorField index="3" name="name" showLabel="1"/>
      <attributeEditorField index="1" name="id" showLabel="1"/>
      <attributeEditorField index="87" name="cost" showLabel="1"/>
      <attributeEditorField index="88" name="moved_km2" showLabel="1"/>
      <attributeEditorField index="92" name="d_slope_mm" showLabel="1"/>
      <attributeEditorField index="93" name="d_eroded_t" showLabel="1"/>
      <attributeEditorField index="94" name="n_change" showLabel="1"/>
      <attributeEditorField index="96" name="p_change" showLabel="1"/>
      <attributeEditorField index="95" name="n_chg_pct" showLabel="1"/>
      <attributeEditorField index="97" name="p_chg_pct" showLabel="1"/>
      <attributeEditorField index="98" name="measure" showLabel="1"/>
      <attributeEditorField index="99" name="main_cost" showLabel="1"/>
      <attributeEditorField index="100" name="cost_kg" showLabel="1"/>
      <attributeEditorField index="101" name="cost_basis" showLabel="1"/>
      <attributeEditorField index="102" name="actions" showLabel="1"/>
      <attributeEditorField index="103" name="terms" showLabel="1"/>
      <attributeEditorField index="55" name="n_zone" showLabel="1"/>
      <attributeEditorField index="53" name="n_kg_ha" showLabel="1"/>
      <attributeEditorField index="45" name="n_diffuse" showLabel="1"/>
      <attributeEditorField index="47" name="n_total" showLabel="1"/>
      <attributeEditorField index="49" name="n_outlet" showLabel="1"/>
      <attributeEditorField index="51" name="n_cumul" showLabel="1"/>
      <attributeEditorField index="56" name="p_zone" showLabel="1"/>
      <attributeEditorField index="54" name="p_kg_ha" showLabel="1"/>
      <attributeEditorField index="46" name="p_diffuse" showLabel="1"/>
      <attributeEditorField index="48" name="p_total" showLabel="1"/>
      <attributeEditorField index="50" name="p_outlet" showLabel="1"/>
      <attributeEditorField index="52" name="p_cumul" showLabel="1"/>
    </attributeEditorContainer>
    <attributeEditorContainer groupBox="0" name="Nitrogen" visibilityExpression="" showLabel="1" columnCount="1" visibilityExpressionEnabled="0">
      <attributeEditorField index="29" name="n_slope" showLabel="1"/>
      <attributeEditorField index="31" name="n_perched" showLabel="1"/>
      <attributeEditorField index="33" name="n_ground" showLabel="1"/>
      <attributeEditorField index="35" name="n_lowflow" showLabel="1"/>
      <attributeEditorField index="37" name="n_sediment" showLabel="1"/>
      <attributeEditorField index="39" name="n_fert" showLabel="1"/>
      <attributeEditorField index="41" name="n_manure" showLabel="1"/>
      <attributeEditorField index="43" name="n_sewage" showLabel="1"/>
      <attributeEditorField index="63" name="tn_partic" showLabel="1"/>
      <attributeEditorField index="65" name="tn_total" showLabel="1"/>
      <attributeEditorField index="67" name="tn_outlet" showLabel="1"/>
      <attributeEditorField index="69" name="tn_cumul" showLabel="1"/>
    </attributeEditorContainer>
    <attributeEditorContainer groupBox="0" name="Phosphorus" visibilityExpression="" showLabel="1" columnCount="1" visibilityExpressionEnabled="0">
      <attributeEditorField index="30" name="p_slope" showLabel="1"/>
      <attributeEditorField index="32" name="p_perched" showLabel="1"/>
      <attributeEditorField index="34" name="p_ground" showLabel="1"/>
      <attributeEditorField index="36" name="p_lowflow" showLabel="1"/>
      <attributeEditorField index="38" name="p_sediment" showLabel="1"/>
      <attributeEditorField index="40" name="p_fert" showLabel="1"/>
      <attributeEditorField index="42" name="p_manure" showLabel="1"/>
      <attributeEditorField index="44" name="p_sewage" showLabel="1"/>
      <attributeEditorField index="57" name="p_basis" showLabel="1"/>
      <attributeEditorField index="64" name="tp_partic" showLabel="1"/>
      <attributeEditorField index="66" name="tp_total" showLabel="1"/>
      <attributeEditorField index="68" name="tp_outlet" showLabel="1"/>
      <attributeEditorField index="70" name="tp_cumul" showLabel="1"/>
    </attributeEditorContainer>
    <attributeEditorContainer groupBox="0" name="Runoff and erosion" visibilityExpression="" showLabel="1" columnCount="1" visibilityExpressionEnabled="0">
      <attributeEditorField index="58" name="slope_mm" showLabel="1"/>
      <attributeEditorField index="59" name="perched_mm" showLabel="1"/>
      <attributeEditorField index="60" name="excess_mm" showLabel="1"/>
      <attributeEditorField index="61" name="eroded_t" showLabel="1"/>
      <attributeEditorField index="62" name="sediment_t" showLabel="1"/>
      <attributeEditorField index="71" name="np_kg_ha" showLabel="1"/>
    </attributeEditorContainer>
    <attributeEditorContainer groupBox="0" name="Inputs" visibilityExpression="" showLabel="1" columnCount="1" visibilityExpressionEnabled="0">
      <attributeEditorField index="2" name="next_down" showLabel="1"/>
      <attributeEditorField index="7" name="area_km2" showLabel="1"/>
      <attributeEditorField index="8" name="ploughed" showLabel="1"/>
      <attributeEditorField index="9" name="unploughed" showLabel="1"/>
      <attributeEditorField index="10" name="forest" showLabel="1"/>
      <attributeEditorField index="11" name="rural" showLabel="1"/>
      <attributeEditorField index="12" name="impervious" showLabel="1"/>
      <attributeEditorField index="13" name="gully" showLabel="1"/>
      <attributeEditorField index="14" name="water" showLabel="1"/>
      <attributeEditorField index="15" name="unmapped" showLabel="1"/>
      <attributeEditorField index="16" name="grassland" showLabel="1"/>
      <attributeEditorField index="4" name="year_mm" showLabel="1"/>
      <attributeEditorField index="5" name="flood_mm" showLabel="1"/>
      <attributeEditorField index="6" name="ground_mm" showLabel="1"/>
      <attributeEditorField index="17" name="soil_n" showLabel="1"/>
      <attributeEditorField index="18" name="soil_p" showLabel="1"/>
      <attributeEditorField index="19" name="population" showLabel="1"/>
      <attributeEditorField index="20" name="cattle" showLabel="1"/>
      <attributeEditorField index="21" name="pigs" showLabel="1"/>
      <attributeEditorField index="22" name="sheep" showLabel="1"/>
      <attributeEditorField index="23" name="horses" showLabel="1"/>
      <attributeEditorField index="24" name="rabbits" showLabel="1"/>
      <attributeEditorField index="25" name="poultry" showLabel="1"/>
      <attributeEditorField index="26" name="fertiliser" showLabel="1"/>
      <attributeEditorField index="27" name="n_point" showLabel="1"/>
      <attributeEditorField index="28" name="p_point" showLabel="1"/>
      <attributeEditorField index="75" name="n_factor" showLabel="1"/>
    </attributeEditorContainer>
    <attributeEditorContainer groupBox="0" name="Other fields" visibilityExpression="" showLabel="1" columnCount="1" visibilityExpressionEnabled="0">
      <attributeEditorField index="0" name="fid" showLabel="1"/>
      <attributeEditorField index="72" name="load_form" showLabel="1"/>
      <attributeEditorField index="73" name="coeffs" showLabel="1"/>
      <attributeEditorField index="74" name="seal" showLabel="1"/>
      <attributeEditorField index="76" name="coeffs_2" showLabel="1"/>
      <attributeEditorField index="77" name="coeffs_3" showLabel="1"/>
      <attributeEditorField index="78" name="n_gauge" showLabel="1"/>
      <attributeEditorField index="79" name="m_buffer" showLabel="1"/>
      <attributeEditorField index="80" name="m_wetland" showLabel="1"/>
      <attributeEditorField index="81" name="m_catch" showLabel="1"/>
      <attributeEditorField index="82" name="m_tillage" showLabel="1"/>
      <attributeEditorField index="83" name="m_manure" showLabel="1"/>
      <attributeEditorField index="84" name="m_septic" showLabel="1"/>
      <attributeEditorField index="85" name="m_tertiary" showLabel="1"/>
      <attributeEditorField index="86" name="m_defs" showLabel="1"/>
      <attributeEditorField index="89" name="m_1" showLabel="1"/>
      <attributeEditorField index="90" name="m_defs_2" showLabel="1"/>
      <attributeEditorField index="91" name="m_defs_3" showLabel="1"/>
      <attributeEditorField index="104" name="terms_2" showLabel="1"/>
    </attributeEditorContainer>
  </attributeEditorForm>
  <editable>
    <field name="cost" editable="0"/>
    <field name="cost_kg" editable="0"/>
    <field name="d_eroded_t" editable="0"/>
    <field name="d_slope_mm" editable="0"/>
    <field name="eroded_t" editable="0"/>
    <field name="excess_mm" editable="0"/>
    <field name="main_cost" editable="0"/>
    <field name="moved_km2" editable="0"/>
    <field name="n_change" editable="0"/>
    <field name="n_chg_pct" editable="0"/>
    <field name="n_cumul" editable="0"/>
    <field name="n_diffuse" editable="0"/>
    <field name="n_fert" editable="0"/>
    <field name="n_ground" editable="0"/>
    <field name="n_kg_ha" editable="0"/>
    <field name="n_lowflow" editable="0"/>
    <field name="n_manure" editable="0"/>
    <field name="n_outlet" editable="0"/>
    <field name="n_perched" editable="0"/>
    <field name="n_sediment" editable="0"/>
    <field name="n_sewage" editable="0"/>
    <field name="n_slope" editable="0"/>
    <field name="n_total" editable="0"/>
    <field name="np_kg_ha" editable="0"/>
    <field name="p_change" editable="0"/>
    <field name="p_chg_pct" editable="0"/>
    <field name="p_cumul" editable="0"/>
    <field name="p_diffuse" editable="0"/>
    <field name="p_fert" editable="0"/>
    <field name="p_ground" editable="0"/>
    <field name="p_kg_ha" editable="0"/>
    <field name="p_lowflow" editable="0"/>
    <field name="p_manure" editable="0"/>
    <field name="p_outlet" editable="0"/>
    <field name="p_perched" editable="0"/>
    <field name="p_sediment" editable="0"/>
    <field name="p_sewage" editable="0"/>
    <field name="p_slope" editable="0"/>
    <field name="p_total" editable="0"/>
    <field name="perched_mm" editable="0"/>
    <field name="sediment_t" editable="0"/>
    <field name="slope_mm" editable="0"/>
    <field name="tn_cumul" editable="0"/>
    <field name="tn_outlet" editable="0"/>
    <field name="tn_partic" editable="0"/>
    <field name="tn_total" editable="0"/>
    <field name="tp_cumul" editable="0"/>
    <field name="tp_outlet" editable="0"/>
    <field name="tp_partic" editable="0"/>
    <field name="tp_total" editable="0"/>
  </editable>
  <labelOnTop/>
  <reuseLastValue/>
  <dataDefinedFieldProperties/>
  <widgets/>
  <previewExpression>coalesce(nullif(to_string("name"), ''), nullif(to_string("id"), ''))</previewExpression>
  <mapTip></mapTip>
  <layerGeometryType>2</layerGeometryType>
</qgis>
