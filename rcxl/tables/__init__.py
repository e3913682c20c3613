"""Tables as people save them: any encoding, delimiter and decimal mark, under titles and merged headers."""
