"""Writing workbooks: the kit, the templates, reports and the reference."""
