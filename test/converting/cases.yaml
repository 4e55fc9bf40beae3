# Pages in the Markdown that sites use, with what converting must do to them (model-labelled).
#   read      the syntaxes under which the page must render as before, unless it stays, with a warning
#   converts  true: it may not stay
#   keeps     lines that must stand unchanged, outside any block
#   warns     the rule of the warning with which it must stay
#   mdx       true: the page is an .mdx file

- name: an admonition closes right under a table
  to: block
  read: [extended, mdx]
  converts: true
  markdown: |
    :::note
    | Tool |
    | - |
    | Saw |
    :::

    After.
- name: an admonition opens right under a table
  to: block
  read: [extended, mdx]
  converts: true
  markdown: |
    | Tool | Left |
    | - | - |
    | Saw | 2 |
    :::info[Mind]
    Counted yearly.
    :::
- name: template tags around a table
  to: block
  read: []
  keeps: ['{% endif %}']
  markdown: |
    {% if shop %}

    | Tool |
    | - |
    | Saw |
    {% endif %}
- name: a norm in math
  to: block
  read: [gfm, extended]
  converts: true
  markdown: |
    | Length |
    | - |
    | $\|v\|$ |
- name: an absolute value in math
  warns: lossy
  to: table
  read: [extended]
  markdown: |
    ```yaml:table
    - Size: $|x|$
    ```
- name: an admonition and display math in cells
  warns: lossy
  to: table
  read: [extended]
  markdown: |
    ```yaml:table
    - A: |
        :::tip
        Hot
        :::
      B: |
        $$
        x^2
        $$
    ```
- name: breaks beside tags and expressions, in a .md file that the site reads as MDX
  to: block
  read: [gfm, mdx]
  converts: true
  markdown: |
    | Keys | Count |
    | - | - |
    | <kbd>a</kbd><br/><br/><kbd>b</kbd> | left:<br/>{1 + 2} |
- name: '{: .wide} under a table'
  to: block
  converts: true
  keeps: ['{: .wide}']
  markdown: |
    | Tool |
    | - |
    | Saw |
    {: .wide}
- name: '{.wide} under a table'
  to: block
  converts: true
  keeps: ['{.wide}']
  markdown: |
    | Tool |
    | - |
    | Saw |
    {.wide}
- name: '{{< /note >}} under a table'
  to: block
  converts: true
  keeps: ['{{< /note >}}']
  markdown: |
    | Tool |
    | - |
    | Saw |
    {{< /note >}}
- name: '{{% /note %}} under a table'
  to: block
  converts: true
  keeps: ['{{% /note %}}']
  markdown: |
    | Tool |
    | - |
    | Saw |
    {{% /note %}}
- name: '{{ footer }} under a table'
  to: block
  converts: true
  keeps: ['{{ footer }}']
  markdown: |
    | Tool |
    | - |
    | Saw |
    {{ footer }}
- name: '{% include a.md x="a|b" %} under a table'
  to: block
  converts: true
  keeps: ['{% include a.md x="a|b" %}']
  markdown: |
    | Tool |
    | - |
    | Saw |
    {% include a.md x="a|b" %}
- name: '::: tip Mind under a table'
  to: block
  converts: true
  keeps: ['::: tip Mind']
  markdown: |
    | Tool |
    | - |
    | Saw |
    ::: tip Mind
- name: ':: under a table'
  to: block
  converts: true
  keeps: ['::']
  markdown: |
    | Tool |
    | - |
    | Saw |
    ::
- name: '<% end %> under a table'
  to: block
  converts: true
  keeps: ['<% end %>']
  markdown: |
    | Tool |
    | - |
    | Saw |
    <% end %>
- name: '{# todo #} under a table'
  to: block
  converts: true
  keeps: ['{# todo #}']
  markdown: |
    | Tool |
    | - |
    | Saw |
    {# todo #}
- name: display math under a table
  to: block
  read: ['extended', 'mdx']
  converts: true
  markdown: |
    | Tool |
    | - |
    | Saw |
    $$
    |x|
    $$
- name: a leaf directive under a table
  to: block
  read: ['extended', 'mdx']
  converts: true
  markdown: |
    | Tool |
    | - |
    | Saw |
    ::video[A|B]{id=1}
- name: an expression under a table
  to: block
  read: ['mdx']
  converts: true
  markdown: |
    | Tool |
    | - |
    | Saw |
    {1 + 2}
- name: two admonitions with tables, and no blank line
  to: block
  read: ['extended', 'mdx']
  converts: true
  markdown: |
    :::tip
    | Tool |
    | - |
    | Saw |
    :::
    :::note
    | Tool |
    | - |
    | Saw |
    :::
- name: rows that only look foreign
  to: block
  read: ['gfm', 'extended']
  converts: true
  markdown: |
    A | B
    -- | --
    ::before | a
    {{ name }} | b
    <B>c</B> | d
- name: a row that math takes for its opening line
  to: block
  warns: 'unconvertible'
  markdown: |
    A | B
    -- | --
    $ | cheap
    $$ | dear
- name: a table inside display math
  to: block
  warns: 'unconvertible'
  markdown: |
    $$

    | Tool |
    | - |
    | Saw |

    $$
- name: a table inside an MDX comment
  to: block
  warns: 'unconvertible'
  markdown: |
    {/*

    | Tool |
    | - |
    | Saw |

    */}
- name: a loop over rows
  to: block
  warns: 'template'
  markdown: |
    | Tool |
    | - |
    {% for tool in tools %}
    | {{ tool }} |
    {% endfor %}
- name: a loop over rows, after a blank line
  to: block
  warns: 'template'
  markdown: |
    | Tool |
    | - |
    | Saw |

    {%- for tool in tools %}
    | {{ tool }} |
    {%- endfor %}
- name: a loop that opens on a row
  to: block
  warns: 'template'
  markdown: |
    | Tool |
    | - |
    | Saw |
    {% for tool in tools %}| {{ tool }} |
    {% endfor %}
- name: a condition over two cells
  to: block
  warns: 'template'
  markdown: |
    | A | B |
    | - | - |
    | {% if a %}x | y{% endif %} |
- name: a filter that GFM takes for a cell’s end
  to: block
  warns: 'template'
  markdown: |
    | A | B |
    | - | - |
    | {{ a | upcase }} |
- name: template tags within a cell
  to: block
  read: ['gfm']
  converts: true
  markdown: |
    | A |
    | - |
    | {% if a %}{{< ref "b" >}}{% endif %} |
- name: a filter in a block
  to: table
  warns: 'template'
  markdown: |
    ```yaml:table
    - A: a {{ b | upcase }}
    ```
- name: a leading import after a break
  to: block
  read: ['gfm', 'mdx']
  converts: true
  markdown: |
    | A |
    | - |
    | First<br/><br/>import a from 'a' |
- name: colons after a break, in an admonition
  to: block
  read: ['extended', 'mdx']
  converts: true
  markdown: |
    :::note
    | A |
    | - |
    | a<br/>::: |
    :::
- name: a break inside math
  to: block
  read: ['gfm', 'extended']
  converts: true
  markdown: |
    | A |
    | - |
    | $a<br/>b$ |
- name: a pipe in a directive’s attribute
  to: block
  read: ['gfm', 'extended']
  converts: true
  markdown: |
    | A |
    | - |
    | :abbr[a]{title="b\|c"} *`d\|e`* |
- name: a norm in a block
  to: table
  read: ['gfm', 'extended']
  converts: true
  markdown: |
    ```yaml:table
    - A: $\|v\|$
    ```
- name: an admonition as Docusaurus and VitePress write it
  to: table
  warns: 'lossy'
  markdown: |
    ```yaml:table
    - A: |
        ::: tip Mind
        Hot
        :::
    ```
- name: an alert as GitHub writes it
  to: table
  warns: 'lossy'
  markdown: |
    ```yaml:table
    - A: |
        > [!NOTE]
        > Hot
    ```
- name: a leaf directive in a cell
  to: table
  warns: 'lossy'
  markdown: |
    ```yaml:table
    - A: |
        ::video[A]
    ```
- name: a table indented in a component
  to: block
  warns: 'mdx-only'
  markdown: |
    <Tabs>
      <Tab>

        | A |
        | - |
        | b |

      </Tab>
    </Tabs>
- name: the same, read as MDX
  to: block
  mdx: true
  read: ['mdx']
  converts: true
  markdown: |
    <Tabs>
      <Tab>

        | A |
        | - |
        | b |

      </Tab>
    </Tabs>
- name: MDX as Docusaurus writes it
  to: block
  mdx: true
  converts: true
  keeps: ['## Tools {#tools}', '| Saw |']
  markdown: |
    ## Tools {#tools}

    <!-- a {

    | Tool |
    | - |
    | Saw |
    -->

    | A |
    | - |
    | b <!-- c --> |
- name: MDX with braces in math
  to: block
  mdx: true
  read: ['mdx']
  converts: true
  markdown: |
    $a_{b c}$

    | Tool |
    | - |
    | Saw |
- name: a block that no MDX site can have had
  to: table
  read: [gfm, extended]
  converts: true
  markdown: |
    ```yaml:table
    - A: a<br>{b c}
    ```
- name: a line that ends a pipe table in GFM, but not in MDX
  to: table
  warns: unconvertible
  markdown: |
    ```yaml:table
    - A: b
    ```
    <div>Text</div>
