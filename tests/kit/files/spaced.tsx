<?xml version="1.0" encoding="UTF-8"?>
<tileset version="1.8" name="spaced" tilewidth="8" tileheight="8" spacing="2" margin="1" tilecount="6" columns="3">
 <image source="spaced.png" trans="ff00ff" width="30" height="20"/>
 <tile id="1" type="wall">
  <properties>
   <property name="solid" type="bool" value="true"/>
   <property name="weight" type="int" value="1"/>
  </properties>
  <objectgroup><object id="1" x="1" y="2" width="3" height="4"/></objectgroup>
 </tile>
 <tile id="5">
  <animation><frame tileid="5" duration="100"/><frame tileid="0" duration="300"/></animation>
 </tile>
</tileset>
