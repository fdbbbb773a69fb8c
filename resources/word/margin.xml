<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<w:%1 xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">%2</w:%1>
