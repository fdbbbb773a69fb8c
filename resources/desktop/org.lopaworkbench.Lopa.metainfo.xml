<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.lopaworkbench.Lopa</id>
  <name>LOPA Workbench</name>
  <summary>Layer of Protection Analysis for process plants</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Record accident scenarios in a team meeting and see each gap as you type. Verify safety instrumented functions, judge
      bypasses and late tests against the study, import spreadsheets and HAZOPs, and export a PDF report.
    </p>
  </description>
  <launchable type="desktop-id">org.lopaworkbench.Lopa.desktop</launchable>
  <provides>
    <binary>lopa</binary>
    <mediatype>application/x-lopa-study</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
