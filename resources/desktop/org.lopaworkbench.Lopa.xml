<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lopa-study">
    <comment>LOPA study</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="org.lopaworkbench.Lopa"/>
    <glob pattern="*.lopa"/>
    <magic priority="70">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="LOPA"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
