"""HTML pages with charts and maps, made from results that the jobs have already computed.

A function named `…_page` returns a whole page as HTML, and one named `add_…` appends a section to a `Page`.

- Building blocks: `page` (start here), `charts`, `maps`, `basemap` and `swatches`.
- The main report: `loads` puts it together from the `ReportContents` of `contents`, with the sections in
  `first_page`, `plan_sections` and `appendix`.
- The pages of single tools: `calibration`, `hydrographs`, `plans` (with `plan_charts`), `readings`, `rivers`, `years`.
"""
