<w:sectPr><w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/>
<w:pgSz w:w="%1" w:h="%2" w:orient="%7"/><w:pgMar w:top="%3" w:right="%4" w:bottom="%5" w:left="%6" w:header="700" w:footer="600" w:gutter="0"/></w:sectPr>
