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
  - [it's, It’s]
  - [linux, '![Linux](l.png)']
