"""JATS, TEI, DocBook and XHTML. `walk` goes through the document once, and a `Vocabulary` maps each part."""
