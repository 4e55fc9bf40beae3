- name: Saw
  price: {value: 24, align: right}
  note: |
    One of:

    - dry
    - oiled

    ```js
    cut( wood )
    ```
- name: <sup>Awl</sup>
  price: 3
  note: Goes in {1 + 1}/out
