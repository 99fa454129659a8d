# `wptreport site` builds the website from this file, site/ and studies/.
site_name: WPT coexistence studies
docs_dir: site
site_dir: build/site
extra:
  site_name: {ja: WPT 共用検討, en: WPT coexistence studies}
  studies: [studies]
