# Columns in their right order going up (model-labelled), with no `sort` option. What has no value stays last going down too.
up:
  - ['0.25', '0.5', N/A]
  - [-$120.50, -$3.00, $20.00, '$1,123.30', TBD]
  - [-12 days, -3 days, -1 day, 1 day, 4 days]
  - [71.25 ± 0.3, 71.5 ± 0.1, 80.1 ± 0.2]
  - ['9.3E-05', '0.0046', '0.1']
  - [950k, 4.7M]
  - [924 ms, 1.2 s, 59s, 1m 04s, 19m, 2h]
  - [03/23/2023, 05/15/2023, 01/27/2024]
  - [28.07.2020, 29.08.2020, 27.09.2020]
  - ['June 2, 2023', 'December 5, 2023', 'Jan. 28, 2024', 'April 1, 2024']
  - [1.2.5, 1.2.7_RC1, 1.2.7, 1.3.0rc1, 1.3.0, 1.11.3]

# What is typed into the filter, and a cell that it must find.
finds:
  - [ışık, Işık]
  - [lodz, Łódź]
  - [strasse, Straße]
  - ['-5', −5]
  - [it's, It’s]
  - [linux, '![Linux](l.png)']

# The same, with remarks, units and languages. A column with a `lang` is for readers of such a page.
more:
  - [64Mi, 512Mi, 1Gi, 16Gi]
  - [512 bytes, 4 KB, 120kb, 1.2mb, 2 GB]
  - [900 B (gzip), 4.2 kB (gzip), 1.2 MB (gzip)]
  - [100 Mbps, 1 Gbps, 25 Gbps]
  - [$4 / month, $19 / month, '$1,000 / month', N/A]
  - [$0.075 / 1M tokens, $0.15 / 1M tokens, $0.6 / 1M tokens]
  - [$5, $19*, '$1,200']
  - [16.20.2, 18.20.4 (LTS), 19.9.0, 22.9.0]
  - [1.x, 2.3.1, 4.0.0]
  - [31-Dec-19, 02-Jun-23, 05-Jan-24]
  - [12/2019, 06/2023, 01/2024]
  - [Q4 2022, Q1 2023, Q3 2023, Q1 2024]
  - ['9:00 AM', '1:00 PM', '4:45 PM']
  - [2020-01-05, 2021-04-30 (EOL), 2024-01-05]
  - [30 Seconds, 5 Minutes, 2 Hours, 1 Day, 2 Weeks]
  - [1 day, 3–5 days, 1 month]
  - [900 kB, 1.2 MB, '--', '--', '--']
  - [Apache-2.0, MIT, Zlib, N/A]
  - {lang: de, values: [5 Min., 2 Std., 3 Tage]}
  - {lang: zh-CN, values: ['800', '9500', 1.2万, 35万]}
  - [500 mg, 2 g, 1.5 kg]
  - [800 MHz, 2.4 GHz]
  - [5 mm, 2 cm, 1 m, 1.2 km]
  - [950K, 1.2m, 3bn]
  - [up to 512 MB, 1 GB, 2 GB max, 10 GB]
  - [🏆 3 ms, 8 ms, 12 ms, ⚠️ 40 ms, 2 s]
  - [9 AM, '11:30 am', 4 PM]
  - [2022年12月1日, 2023年6月2日, 2023年11月5日]
  - ['>= 1.9.0', ^1.10.0, 2.0.0 LTS]
  - [1-2 days, 2 weeks, 1 year]
  - {lang: de, values: [Januar, März, Mai, Oktober]}
  - {lang: ru, values: [январь, март, апрель]}
  - {lang: zh, values: [星期一, 星期二, 星期三, 星期日]}
  - {lang: pt, values: [30 seg, 45 seg, 120 seg]}
  - {lang: zh, values: [800万元, 3千万元, 5000万元, 近1亿元, 1.2亿元, 超10亿元]}
  - {lang: ar, values: [٩, ١٠, ٢٠٠]}
  - {lang: fr, values: [900 ko, '1,2 Mo', 3 Go]}
  - {lang: ru, values: [30 минут, 2 часа, 5 дней]}
  - {lang: de, values: ['900.000', '1,2 Mio.', 3 Mrd.]}
  - {lang: ja, values: [9500円, 1.2万円, 3億円]}
  - {lang: ru, values: [$500, '$3,000', '$20,000']}
  - {lang: ru, values: ['$0,125', '$1,5', $20]}
  - {lang: de, values: ['1,799 €', 2 €, 500 €]}
  - {lang: es, values: [$500, $3.000, $20.000]}

# A cell that is no value as a whole sorts by the one that it starts with.
starts:
  - {lang: en, values: [512 MB, 1 GB for 90 days, 10 GB]}
  - {lang: en, values: ['0.25, 1', '0.5, 2', 2-7, '3', '3, 7', '3, 12', '40']}
  - {lang: en, values: ['1b, 3b', '1.3b, 7b', 9b, '16b, 70b']}
  - {lang: en, values: [$0, $50-200, €90, $100-500]}
  - {lang: en, values: [-60% 2 kB, -40% 3 kB, 0% 5 kB]}
  - {lang: en, values: [1 kB, '50-100 MB, in 2 files', 1 GB]}
  - {lang: en, values: ['May 1, 2022', 'June 2, 2023, with v3', '2024-01-05']}
  - {lang: en, values: [1.9.0, '1.10.0, 2.0.0', 1.11.0]}
  - {lang: fr, values: ['900', '1 200, 2 400', '3 000']}

# Scales, ranges, words for numbers, and spellings that only the whole column settles.
real:
  - [$800 million, $2.5 billion, $400 billion, $1.1 trillion]
  - ['£750,000', £5m, £120m, £2bn]
  - [$5-$10, $20-$50, $100-$200, '$1,000-$2,000']
  - ['Dec 3-5, 2022', 'June 2-4, 2023', 'Jan 12-14, 2024', 'Apr 1-3, 2024']
  - ['2.7', '3.8', '3.9', '3.10', '3.11']
  - ['0.10', '0.25', '0.90', '1.50']
  - ['0.125', '0.25', '0.5', '1.5']
  - [Free, $5, $19, '$1,200']
  - [500 MB, 5 GB, 2 TB, Unlimited]
  - [512B, 4.0K, 1.2M, 3G]
  - [45 min, 1h, 1h30, 2h15, 10h]
  - [7-day, 30-day, 1-year, 3-year]
  - ['2019', Jan 2020, 'March 5, 2021', '2022', Q3 2023]
  - [January, February, March, April]
  - [1/8, 1/4, 1/2, '1']
  - ['0x0010', '0x0021', '0x003A']
  - ['87,50', '950,00', '1.234,99']
  - ['0.25', '0.5', '1.0', '1.25', '1.5']
  - [Monday, Tue, Friday, Sun]
  - [1/4, 1/2, 1 1/4, 1 1/2, '2']
  - [350M, 1.5B, 175B, 1T]
  - [500 mW, 5 W, 2 kW]
  - [1 user, 5 seats, 1.5k users, Unlimited]
  - [500-1k, 1k-5k, $5-10 million]
  - [3-5 business days, 2 weeks]
  - [up to 500 MB, up to 5 GB]
  - [Free, Freemium, Paid]
  - ['1.9', '1.11', 1.12-beta]
  - [1990 kB, 2000 MB]
  - [3-5 Dec 2022, 2 Jan 2023]
  - [3.9 - 3.12, 3.10 - 3.13, 3.11 - 3.14]
  - [9.0.0-rc.1.3, 9.0.0-rc-1-4, 9.0.0]
  - [August 19, September XX, October 18]
  - [$0.15/1M, $2/1M, $15/1M]
  - [Mon 1, Fri 5, Tue 16]
  - [03/20/60, 05/22/94, 08/30/07]
  - [5.6.0, 'on-close: 5.28.0', 6.0.0]
  - [3D animation, 3D printer, 4D cinema]
  - [Free forever, €3.49/mo or €29/yr, €14.99/user/mo, €149 one-time]
  - [10K tokens/month, 100K tokens, 1M tokens, Unlimited]
  - [Feb 2026+, ~2027]
  - [4B, 6/9/34B, 57B]
  - ['59:30', '1:04:00']

# The heading, or a tag in the cell, tells what the text does not.
told:
  - {heading: Python version, values: ['3.8', '3.11', '3.12']}
  - {heading: minVersion, values: ['1.9', '1.21']}
  - {heading: Version, values: [macOS 14, Ubuntu 22.04, Windows 7, Windows 10]}
  - {heading: Conversion, values: ['3.11', '3.12', '3.8']}
  - heading: Risk
    values:
      [
        '<data value="1">Low</data>',
        "<data value='2'>Medium</data>",
        '**<data value=10>High</data>**'
      ]
  - heading: When
    values:
      [
        '<time datetime="2023-12-24">Winter</time>',
        '2024-02-01',
        '<time datetime="2024-06-21">Summer</time>'
      ]
  - heading: Takes
    values:
      [
        '<time datetime="PT45M">Short</time>',
        '<time datetime="PT2H30M">Long</time>',
        '<time datetime="P1DT2H">A day</time>'
      ]
  - heading: Code
    values: ['`<data value="2">` a', '`<data value="2">` b']
