<?xml version="1.0" encoding="UTF-8"?>
<!--
  What GeoServer loads at start-up, packaged as applicationContext.xml. The processes need no bean:
  GeoTools finds them through META-INF/services.
-->
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="geoshepardStatus" class="org.geoserver.platform.ModuleStatusImpl">
    <constructor-arg index="0" value="geoshepard"/>
    <constructor-arg index="1" value="GeoShepard"/>
    <property name="component" value="WPS processes"/>
    <property name="version" value="@version@"/>
    <property name="message" value="#{geoshepardPlugin.summary}"/>
  </bean>

  <bean id="geoshepardPlugin" class="org.geoshepard.wps.Plugin" destroy-method="close">
    <constructor-arg>
      <map>
        <entry key="GEOSHEPARD_MAX_CELLS"
               value="#{T(org.geoserver.platform.GeoServerExtensions).getProperty('GEOSHEPARD_MAX_CELLS')}"/>
        <entry key="GEOSHEPARD_MAX_SAMPLES"
               value="#{T(org.geoserver.platform.GeoServerExtensions).getProperty('GEOSHEPARD_MAX_SAMPLES')}"/>
        <entry key="GEOSHEPARD_MAX_VERTICES"
               value="#{T(org.geoserver.platform.GeoServerExtensions).getProperty('GEOSHEPARD_MAX_VERTICES')}"/>
        <entry key="GEOSHEPARD_MEMORY_MB"
               value="#{T(org.geoserver.platform.GeoServerExtensions).getProperty('GEOSHEPARD_MEMORY_MB')}"/>
        <entry key="GEOSHEPARD_THREADS"
               value="#{T(org.geoserver.platform.GeoServerExtensions).getProperty('GEOSHEPARD_THREADS')}"/>
        <entry key="GEOSHEPARD_CACHE_MB"
               value="#{T(org.geoserver.platform.GeoServerExtensions).getProperty('GEOSHEPARD_CACHE_MB')}"/>
        <entry key="GEOSHEPARD_BACKEND"
               value="#{T(org.geoserver.platform.GeoServerExtensions).getProperty('GEOSHEPARD_BACKEND')}"/>
      </map>
    </constructor-arg>
  </bean>

  <bean id="geoshepardCategory" class="org.springframework.beans.factory.config.MethodInvokingBean">
    <property name="targetObject" ref="geoshepardPlugin"/>
    <property name="targetMethod" value="categorise"/>
    <property name="arguments" ref="geoshepardStatus"/>
  </bean>
</beans>
