# Reference levels for human exposure, for the `limit` of a compliance analysis.
# They are on the true fields, so E and H are judged apart, and each frequency on its own.
entries:
  icnirp-2010-public-e:
    type: limit
    title: {ja: ICNIRP 2010 公衆ばく露（電界）, en: "ICNIRP 2010, public (E)"}
    cite: icnirp-2010
    note: &each-alone
      ja: 電界と磁界の両方を満たす必要がある。複数周波数の合算と平均化は行わない。100 kHz～10 MHz では ICNIRP の両ガイドラインが適用される。
      en: >-
        E and H must each comply. Neither the sum over several frequencies nor averaging is computed.
        From 100 kHz to 10 MHz both ICNIRP guidelines apply.
    keys:
      true_field: true
      level:
        by_frequency:
          3 kHz-10 MHz: 83 V/m
  icnirp-2010-public-h:
    type: limit
    title: {ja: ICNIRP 2010 公衆ばく露（磁界）, en: "ICNIRP 2010, public (H)"}
    cite: icnirp-2010
    note: *each-alone
    keys:
      true_field: true
      level:
        by_frequency:
          3 kHz-10 MHz: 21 A/m
  icnirp-2010-worker-e:
    type: limit
    title: {ja: ICNIRP 2010 職業的ばく露（電界）, en: "ICNIRP 2010, occupational (E)"}
    cite: icnirp-2010
    note: *each-alone
    keys:
      true_field: true
      level:
        by_frequency:
          3 kHz-10 MHz: 170 V/m
  icnirp-2010-worker-h:
    type: limit
    title: {ja: ICNIRP 2010 職業的ばく露（磁界）, en: "ICNIRP 2010, occupational (H)"}
    cite: icnirp-2010
    note: *each-alone
    keys:
      true_field: true
      level:
        by_frequency:
          3 kHz-10 MHz: 80 A/m
  icnirp-2020-public-e:
    type: limit
    title: {ja: ICNIRP 2020 公衆ばく露・局所・6 分間平均（電界）, en: "ICNIRP 2020, public, local, 6 min (E)"}
    cite: icnirp-2020
    secondary: true
    note: *each-alone
    keys:
      true_field: true
      level:
        by_frequency:
          0.1-30 MHz: {value: 671 V/m, anchor: 1 MHz, slope: -14 dB/decade}
  icnirp-2020-public-h:
    type: limit
    title: {ja: ICNIRP 2020 公衆ばく露・局所・6 分間平均（磁界）, en: "ICNIRP 2020, public, local, 6 min (H)"}
    cite: icnirp-2020
    secondary: true
    note: *each-alone
    keys:
      true_field: true
      level:
        by_frequency:
          0.1-30 MHz: {value: 4.9 A/m, anchor: 1 MHz, slope: -20 dB/decade}
  icnirp-2020-worker-e:
    type: limit
    title: {ja: ICNIRP 2020 職業的ばく露・局所・6 分間平均（電界）, en: "ICNIRP 2020, occupational, local, 6 min (E)"}
    cite: icnirp-2020
    secondary: true
    note: *each-alone
    keys:
      true_field: true
      level:
        by_frequency:
          0.1-30 MHz: {value: 1504 V/m, anchor: 1 MHz, slope: -14 dB/decade}
  icnirp-2020-worker-h:
    type: limit
    title: {ja: ICNIRP 2020 職業的ばく露・局所・6 分間平均（磁界）, en: "ICNIRP 2020, occupational, local, 6 min (H)"}
    cite: icnirp-2020
    secondary: true
    note: *each-alone
    keys:
      true_field: true
      level:
        by_frequency:
          0.1-30 MHz: {value: 10.8 A/m, anchor: 1 MHz, slope: -20 dB/decade}
  japan-exposure-e:
    type: limit
    title: {ja: 一般用 WPT のばく露・6 分間平均（電界）, en: "Japan, exposure to general WPT, 6 min (E)"}
    cite: notice-70
    note: &both
      ja: 電界と磁界の両方を満たす必要がある。複数周波数の合算と平均化は行わない。
      en: E and H must each comply. Neither the sum over several frequencies nor averaging is computed.
    keys:
      true_field: true
      level:
        by_frequency:
          425-524 kHz: 275 V/m
          6.765-6.795 MHz: {value: 824 V/m, anchor: 1 MHz, slope: -20 dB/decade}
  japan-exposure-h:
    type: limit
    title: {ja: 一般用 WPT のばく露・6 分間平均（磁界）, en: "Japan, exposure to general WPT, 6 min (H)"}
    cite: notice-70
    note: *both
    keys:
      true_field: true
      level:
        by_frequency:
          425-524 kHz: {value: 2.18 A/m, anchor: 1 MHz, slope: -20 dB/decade}
          6.765-6.795 MHz: {value: 2.18 A/m, anchor: 1 MHz, slope: -20 dB/decade}
  japan-ev-exposure-e:
    type: limit
    title: {ja: 電気自動車用 WPT のばく露・瞬時値の空間平均（電界）, en: "Japan, exposure to EV WPT, instantaneous spatial mean (E)"}
    cite: notice-70
    note: *both
    keys:
      true_field: true
      level:
        by_frequency:
          79-90 kHz: 83 V/m
  japan-ev-exposure-h:
    type: limit
    title: {ja: 電気自動車用 WPT のばく露・瞬時値の空間平均（磁界）, en: "Japan, exposure to EV WPT, instantaneous spatial mean (H)"}
    cite: notice-70
    note: *both
    keys:
      true_field: true
      level:
        by_frequency:
          79-90 kHz: 21 A/m
