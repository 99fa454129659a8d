# `make site` builds the website from this file, site/ and studies/.
site_name: WPT coexistence studies, recomputed
docs_dir: site
site_dir: build/site
extra:
  site_name: {ja: WPT 共用検討の再計算, en: "WPT coexistence studies, recomputed"}
