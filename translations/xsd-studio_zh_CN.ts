<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>QObject</name>
    <message>
        <source>The &lt;from&gt; on line %1 must stand exactly once in the document</source>
        <translation>第 %1 行的 &lt;from&gt; 必须在文档中恰好出现一次</translation>
    </message>
    <message>
        <source>Its root element is not &lt;lesson&gt;</source>
        <translation>其根元素不是 &lt;lesson&gt;</translation>
    </message>
    <message>
        <source>It has the format version &apos;%1&apos;, and this program reads version %2</source>
        <translation>其格式版本为“%1”，而本程序读取版本 %2</translation>
    </message>
    <message>
        <source>It has no text in &lt;%1&gt;</source>
        <translation>&lt;%1&gt; 中没有文本</translation>
    </message>
    <message>
        <source>Its &apos;edit&apos; attribute must be &apos;schema&apos; or &apos;instance&apos;</source>
        <translation>其 &apos;edit&apos; 属性必须是 &apos;schema&apos; 或 &apos;instance&apos;</translation>
    </message>
    <message>
        <source>It is not well-formed on line %1: %2</source>
        <translation>第 %1 行不是良构的：%2</translation>
    </message>
    <message>
        <source>Cannot open the lesson &apos;%1&apos;. %2.</source>
        <translation>无法打开课程“%1”。%2。</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>No particles.</source>
        <translation>没有粒子。</translation>
    </message>
    <message>
        <source>Too many particles to list.</source>
        <translation>粒子太多，无法列出。</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>子元素</translation>
    </message>
    <message>
        <source>The schema declares nothing to draw.</source>
        <translation>模式中没有可绘制的声明。</translation>
    </message>
    <message>
        <source>Cannot write &apos;%1&apos;. %2.</source>
        <translation>无法写入“%1”。%2。</translation>
    </message>
    <message>
        <source>This view cannot start from &apos;%1&apos;.</source>
        <translation>此视图不能从“%1”开始。</translation>
    </message>
    <message>
        <source>%1: error: %2</source>
        <translation>%1：错误：%2</translation>
    </message>
    <message>
        <source>%1: warning: %2</source>
        <translation>%1：警告：%2</translation>
    </message>
    <message>
        <source>The diagram is too large for a PNG picture, so it was shrunk to %1 percent of its size, and its text may be unreadable. SVG and PDF keep every detail.</source>
        <translation>该图对于 PNG 图片而言过大，已缩小到原尺寸的百分之 %1，文字可能无法辨认。SVG 和 PDF 可保留全部细节。</translation>
    </message>
    <message>
        <source>Open a schema first, or start one with Ctrl+N.</source>
        <translation>请先打开模式，或按 Ctrl+N 新建。</translation>
    </message>
</context>
<context>
    <name>lessons</name>
    <message>
        <source>Sequence, choice and all</source>
        <translation>序列、选择与全部</translation>
    </message>
    <message>
        <source>A complex type says which children an element has. A compositor says how they go together.</source>
        <translation>复杂类型规定元素有哪些子元素，组合器规定它们如何组合。</translation>
    </message>
    <message>
        <source>`sequence` wants its members in order, `choice` wants exactly one of them, and `all` wants each of them in any order. Sequences and choices can be nested.</source>
        <translation>`sequence` 要求成员按顺序出现，`choice` 要求恰好出现其中一个，`all` 要求每个都出现而顺序不限。序列和选择可以嵌套。</translation>
    </message>
    <message>
        <source>A contact has a name, and then either a phone number or an email address, but not both.</source>
        <translation>联系人先有名称，然后是电话号码或电子邮件地址，但不能两者都有。</translation>
    </message>
    <message>
        <source>Put `phone` and `email` into an `xs:choice` inside the sequence.</source>
        <translation>把 `phone` 和 `email` 放进序列内的 `xs:choice`。</translation>
    </message>
    <message>
        <source>A name and a phone number are accepted</source>
        <translation>接受名称加电话号码</translation>
    </message>
    <message>
        <source>Both together are refused</source>
        <translation>拒绝两者同时出现</translation>
    </message>
    <message>
        <source>A name alone is refused</source>
        <translation>拒绝只有名称</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>出现次数</translation>
    </message>
    <message>
        <source>Each particle occurs exactly once, unless `minOccurs` and `maxOccurs` say otherwise. `unbounded` lifts the maximum.</source>
        <translation>除非 `minOccurs` 和 `maxOccurs` 另有规定，每个粒子恰好出现一次。`unbounded` 表示没有上限。</translation>
    </message>
    <message>
        <source>Put the caret on `team` in the instance and press Alt+8. Step with the arrow keys, and watch the matcher count.</source>
        <translation>把光标放在实例中的 `team` 上，按 Alt+8。用方向键单步执行，观察匹配器如何计数。</translation>
    </message>
    <message>
        <source>A team has two to four rowers, and may have one cox after them.</source>
        <translation>一支队伍有两到四名桨手，其后可以有一名舵手。</translation>
    </message>
    <message>
        <source>`rower` needs both attributes. `cox` needs only `minOccurs`.</source>
        <translation>`rower` 需要这两个属性，`cox` 只需要 `minOccurs`。</translation>
    </message>
    <message>
        <source>Two rowers and a cox are accepted</source>
        <translation>接受两名桨手加一名舵手</translation>
    </message>
    <message>
        <source>Four rowers are accepted</source>
        <translation>接受四名桨手</translation>
    </message>
    <message>
        <source>One rower is refused</source>
        <translation>拒绝一名桨手</translation>
    </message>
    <message>
        <source>Five rowers are refused</source>
        <translation>拒绝五名桨手</translation>
    </message>
    <message>
        <source>A second cox is refused</source>
        <translation>拒绝第二名舵手</translation>
    </message>
    <message>
        <source>Ambiguity</source>
        <translation>歧义</translation>
    </message>
    <message>
        <source>A validator must know which particle a child belongs to without looking ahead. The rule is called Unique Particle Attribution.</source>
        <translation>验证器必须在不向前查看的情况下知道子元素属于哪个粒子。这条规则叫作唯一粒子归属（Unique Particle Attribution）。</translation>
    </message>
    <message>
        <source>Here both branches of the choice begin with `amount`, so the first child could belong to either. In Problems, replay the example to see both light up.</source>
        <translation>这里选择的两个分支都以 `amount` 开头，所以第一个子元素可能属于任何一个。在“问题”中回放示例，可以看到两者同时亮起。</translation>
    </message>
    <message>
        <source>Make the model unambiguous. It must accept the same payments as it was meant to.</source>
        <translation>消除模型的歧义。它接受的付款必须与原意相同。</translation>
    </message>
    <message>
        <source>Take what the branches share out of the choice. Alt+Enter on the error does it for you.</source>
        <translation>把各分支共有的部分移到选择之外。在错误上按 Alt+Enter 可以自动完成。</translation>
    </message>
    <message>
        <source>An amount and a card are accepted</source>
        <translation>接受金额加银行卡</translation>
    </message>
    <message>
        <source>An amount alone is refused</source>
        <translation>拒绝只有金额</translation>
    </message>
    <message>
        <source>A card and an account are refused</source>
        <translation>拒绝银行卡和账户同时出现</translation>
    </message>
    <message>
        <source>Namespaces</source>
        <translation>命名空间</translation>
    </message>
    <message>
        <source>Global elements belong to the schema&apos;s `targetNamespace`. Local ones belong to no namespace, unless the schema says otherwise.</source>
        <translation>全局元素属于模式的 `targetNamespace`。除非模式另有规定，局部元素不属于任何命名空间。</translation>
    </message>
    <message>
        <source>In the instance, `xmlns` puts the root and all its children into the namespace. So the names look right, and yet they do not match.</source>
        <translation>在实例中，`xmlns` 把根元素及其所有子元素都放进该命名空间。因此名称看起来正确，却不匹配。</translation>
    </message>
    <message>
        <source>Put the local elements into the target namespace too.</source>
        <translation>把局部元素也放进目标命名空间。</translation>
    </message>
    <message>
        <source>Set `elementFormDefault` on `xs:schema`.</source>
        <translation>在 `xs:schema` 上设置 `elementFormDefault`。</translation>
    </message>
    <message>
        <source>Children in no namespace are refused</source>
        <translation>拒绝没有命名空间的子元素</translation>
    </message>
    <message>
        <source>A height must still be a number</source>
        <translation>高度仍然必须是数字</translation>
    </message>
    <message>
        <source>Facets</source>
        <translation>刻面</translation>
    </message>
    <message>
        <source>A simple type is made by restricting another. Each facet takes some values away: `minInclusive`, `maxLength`, `enumeration`, `pattern` and others.</source>
        <translation>简单类型通过限制另一个类型得到。每个刻面都会去掉一些值：`minInclusive`、`maxLength`、`enumeration`、`pattern` 等。</translation>
    </message>
    <message>
        <source>A pattern must match the whole value, so it needs no `^` or `$`. Help has a playground in which to try one.</source>
        <translation>正则模式必须匹配整个值，因此不需要 `^` 或 `$`。可以在“帮助”中的练习场里试验。</translation>
    </message>
    <message>
        <source>A seat is a row from 1 to 99, without a leading zero, and then a letter from A to F.</source>
        <translation>座位号由 1 到 99 的排号（没有前导零）和 A 到 F 的一个字母组成。</translation>
    </message>
    <message>
        <source>`[1-9][0-9]?` matches the row.</source>
        <translation>`[1-9][0-9]?` 可以匹配排号。</translation>
    </message>
    <message>
        <source>7F is accepted</source>
        <translation>接受 7F</translation>
    </message>
    <message>
        <source>7G is refused</source>
        <translation>拒绝 7G</translation>
    </message>
    <message>
        <source>07A is refused</source>
        <translation>拒绝 07A</translation>
    </message>
    <message>
        <source>100A is refused</source>
        <translation>拒绝 100A</translation>
    </message>
    <message>
        <source>Extension</source>
        <translation>扩展</translation>
    </message>
    <message>
        <source>An extension has all the content of its base, and then its own. The new particles always come last.</source>
        <translation>扩展先包含基类型的全部内容，然后是自己的内容。新的粒子总是排在最后。</translation>
    </message>
    <message>
        <source>An element whose type is the base may use the extension instead, if it says so with `xsi:type`.</source>
        <translation>类型为基类型的元素可以改用扩展类型，只要用 `xsi:type` 加以说明。</translation>
    </message>
    <message>
        <source>Make the instance valid, and keep both the name and the range of the vehicle.</source>
        <translation>使实例有效，并保留车辆的名称和续航里程。</translation>
    </message>
    <message>
        <source>The `vehicle` needs `xsi:type=&quot;Electric&quot;`. Then look at the order of its children.</source>
        <translation>`vehicle` 需要 `xsi:type=&quot;Electric&quot;`。然后看看其子元素的顺序。</translation>
    </message>
    <message>
        <source>It has a name and a range</source>
        <translation>它有名称和续航里程</translation>
    </message>
    <message>
        <source>Restriction</source>
        <translation>限制</translation>
    </message>
    <message>
        <source>A restriction repeats the content of its base, and may only narrow it. Whatever it accepts, the base must accept too.</source>
        <translation>限制会重述基类型的内容，并且只能收窄。凡是它接受的，基类型也必须接受。</translation>
    </message>
    <message>
        <source>The error names children that `Duet` accepts and `Ensemble` refuses. Replay them from Problems to see where the base stops.</source>
        <translation>错误中列出了 `Duet` 接受而 `Ensemble` 拒绝的子元素。在“问题”中回放，可以看到基类型停在哪里。</translation>
    </message>
    <message>
        <source>Make `Duet` a true restriction with exactly two players. Leave `Ensemble` as it is.</source>
        <translation>使 `Duet` 成为真正的限制，恰好有两名演奏者。不要改动 `Ensemble`。</translation>
    </message>
    <message>
        <source>The base requires a `title`, so the restriction cannot make it optional.</source>
        <translation>基类型要求有 `title`，所以限制不能把它变为可选。</translation>
    </message>
    <message>
        <source>A duet of one is refused</source>
        <translation>拒绝一个人的二重奏</translation>
    </message>
    <message>
        <source>A duet of three is refused</source>
        <translation>拒绝三个人的二重奏</translation>
    </message>
    <message>
        <source>An ensemble still needs a title</source>
        <translation>合奏仍然需要标题</translation>
    </message>
    <message>
        <source>Substitution groups</source>
        <translation>替换组</translation>
    </message>
    <message>
        <source>A global element can join the substitution group of another, its head. It may then stand wherever the head is referred to.</source>
        <translation>全局元素可以加入另一个元素（即头元素）的替换组。此后，凡是引用头元素的地方都可以使用它。</translation>
    </message>
    <message>
        <source>An `abstract` head never appears itself. Select `shape` and press Ctrl+6 to see its group.</source>
        <translation>带 `abstract` 的头元素本身从不出现。选中 `shape` 并按 Ctrl+6 可以查看它的替换组。</translation>
    </message>
    <message>
        <source>Let a drawing hold squares as well as circles, and no bare `shape`.</source>
        <translation>让图画既能包含圆形也能包含正方形，但不能包含单独的 `shape`。</translation>
    </message>
    <message>
        <source>`square` needs a `substitutionGroup`, and `shape` needs `abstract`.</source>
        <translation>`square` 需要 `substitutionGroup`，`shape` 需要 `abstract`。</translation>
    </message>
    <message>
        <source>A bare shape is refused</source>
        <translation>拒绝单独的 shape</translation>
    </message>
    <message>
        <source>An unknown element is refused</source>
        <translation>拒绝未知元素</translation>
    </message>
    <message>
        <source>Wildcards</source>
        <translation>通配符</translation>
    </message>
    <message>
        <source>`xs:any` leaves room for elements that the schema does not name. `namespace` says where they may come from: `##other` is any namespace but the schema&apos;s own.</source>
        <translation>`xs:any` 为模式未指名的元素留出位置。`namespace` 规定它们可以来自哪里：`##other` 表示模式自身以外的任何命名空间。</translation>
    </message>
    <message>
        <source>`processContents` says whether they need a declaration: `strict` demands one, `lax` uses one if it exists, and `skip` does not look.</source>
        <translation>`processContents` 规定它们是否需要声明：`strict` 要求必须有，`lax` 有则使用，`skip` 不作检查。</translation>
    </message>
    <message>
        <source>After the temperature, allow any number of elements of other namespaces, declared or not.</source>
        <translation>在温度之后，允许任意数量的其他命名空间的元素，无论是否已声明。</translation>
    </message>
    <message>
        <source>Add an `xs:any` with `namespace`, `processContents` and both bounds.</source>
        <translation>添加一个 `xs:any`，带上 `namespace`、`processContents` 以及出现次数的上下限。</translation>
    </message>
    <message>
        <source>A temperature alone is accepted</source>
        <translation>接受只有温度</translation>
    </message>
    <message>
        <source>An unknown element of the schema&apos;s own namespace is refused</source>
        <translation>拒绝模式自身命名空间中的未知元素</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>键</translation>
    </message>
    <message>
        <source>A `key` makes values unique within an element. Its `selector` picks the elements, and its `field` picks the value of each.</source>
        <translation>`key` 使值在某个元素内唯一。它的 `selector` 选出元素，`field` 选出每个元素的值。</translation>
    </message>
    <message>
        <source>A `keyref` demands that each of its values is one of a key&apos;s. The errors show both places of a duplicate, and the nearest key for a reference that leads nowhere.</source>
        <translation>`keyref` 要求它的每个值都是某个键的值。错误会显示重复值的两处位置；对于没有目标的引用，会显示最接近的键。</translation>
    </message>
    <message>
        <source>Mend the timetable. Keep all three stops, and the trip to the pier.</source>
        <translation>修正时刻表。保留全部三个站点，以及开往码头的行程。</translation>
    </message>
    <message>
        <source>Two stops share a code, and the trip has a slip of the finger.</source>
        <translation>有两个站点的代码相同，而且行程中有一处笔误。</translation>
    </message>
    <message>
        <source>There are three stops</source>
        <translation>有三个站点</translation>
    </message>
    <message>
        <source>The trip goes to PIER</source>
        <translation>行程开往 PIER</translation>
    </message>
    <message>
        <source>Assertions</source>
        <translation>断言</translation>
    </message>
    <message>
        <source>A content model cannot compare one value with another. XSD 1.1 can: `xs:assert` holds an XPath test that each element of the type must pass.</source>
        <translation>内容模型无法比较两个值，而 XSD 1.1 可以：`xs:assert` 包含一个 XPath 测试，该类型的每个元素都必须通过。</translation>
    </message>
    <message>
        <source>The test sees typed values, so dates compare as dates. When it fails, the error shows the values of its operands.</source>
        <translation>测试看到的是带类型的值，所以日期按日期比较。测试失败时，错误会显示各操作数的值。</translation>
    </message>
    <message>
        <source>A stay must end later than it begins.</source>
        <translation>住宿的结束日期必须晚于开始日期。</translation>
    </message>
    <message>
        <source>After the attributes, add an `xs:assert` whose `test` compares `@from` and `@until` with `lt`.</source>
        <translation>在属性之后添加一个 `xs:assert`，在其 `test` 中用 `lt` 比较 `@from` 和 `@until`。</translation>
    </message>
    <message>
        <source>A stay that ends before it begins is refused</source>
        <translation>拒绝结束早于开始的住宿</translation>
    </message>
    <message>
        <source>A stay of no nights is refused</source>
        <translation>拒绝零晚的住宿</translation>
    </message>
    <message>
        <source>A stay over the new year is accepted</source>
        <translation>接受跨年的住宿</translation>
    </message>
</context>
<context>
    <name>libxsd</name>
    <message>
        <source>%1 (XSD 1.1 allows this)</source>
        <translation>%1（XSD 1.1 允许这样做）</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>无法读取 %1：%2</translation>
    </message>
    <message>
        <source>%1 is neither an element nor a type</source>
        <translation>%1 既不是元素也不是类型</translation>
    </message>
    <message>
        <source>Move %1 before %2</source>
        <translation>将 %1 移到 %2 之前</translation>
    </message>
    <message>
        <source>Move %1 after %2</source>
        <translation>将 %1 移到 %2 之后</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>移除 %1</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加 %1</translation>
    </message>
    <message>
        <source>A file of this schema is in an older language. Convert it to XSD first</source>
        <translation>此模式的某个文件使用较早的语言。请先将其转换为 XSD</translation>
    </message>
    <message>
        <source>%1 is not well-formed. Mend that first</source>
        <translation>%1 不是良构的。请先修正</translation>
    </message>
    <message>
        <source>%1 comes from an entity, so it can only be edited there</source>
        <translation>%1 来自实体，只能在那里编辑</translation>
    </message>
    <message>
        <source>This would change one piece of text in two ways</source>
        <translation>这会以两种方式更改同一段文本</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>Selects</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Documentation</source>
        <translation>文档说明</translation>
    </message>
    <message>
        <source>Based on</source>
        <translation>基于</translation>
    </message>
    <message>
        <source>Derived by</source>
        <translation>派生方式</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式化</translation>
    </message>
    <message>
        <source>The document has no element to format</source>
        <translation>文档中没有可格式化的元素</translation>
    </message>
    <message>
        <source>Toggle the comment</source>
        <translation>切换注释</translation>
    </message>
    <message>
        <source>A comment cannot hold &apos;--&apos;, and so no other comment</source>
        <translation>注释不能包含 &apos;--&apos;，因此也不能包含其他注释</translation>
    </message>
    <message>
        <source>required, %1</source>
        <translation>必需，%1</translation>
    </message>
    <message>
        <source>a derived type</source>
        <translation>派生类型</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>无值</translation>
    </message>
    <message>
        <source>A namespace is named by a URI without spaces, such as urn:example:orders</source>
        <translation>命名空间以不含空格的 URI 命名，例如 urn:example:orders</translation>
    </message>
    <message>
        <source>%1 already has that namespace</source>
        <translation>%1 已使用该命名空间</translation>
    </message>
    <message>
        <source>The document is not well-formed. Mend that first</source>
        <translation>文档不是良构的。请先修正</translation>
    </message>
    <message>
        <source>%1 [%2]</source>
        <translation>%1 [%2]</translation>
    </message>
    <message>
        <source>The expression takes too long</source>
        <translation>表达式耗时过长</translation>
    </message>
    <message>
        <source>Remove the attribute %1</source>
        <translation>移除属性 %1</translation>
    </message>
    <message>
        <source>Put %1 in the right namespace</source>
        <translation>将 %1 放入正确的命名空间</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>改为 %1</translation>
    </message>
    <message>
        <source>Add the attribute %1</source>
        <translation>添加属性 %1</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Declare %1</source>
        <translation>声明 %1</translation>
    </message>
    <message>
        <source>Declare the complex type %1</source>
        <translation>声明复杂类型 %1</translation>
    </message>
    <message>
        <source>Declare the simple type %1</source>
        <translation>声明简单类型 %1</translation>
    </message>
    <message>
        <source>Include %1</source>
        <translation>包含 %1</translation>
    </message>
    <message>
        <source>It would break the schema: %1</source>
        <translation>这会破坏模式：%1</translation>
    </message>
    <message>
        <source>It would make %1 invalid: %2</source>
        <translation>这会使 %1 无效：%2</translation>
    </message>
    <message>
        <source>%1 is not a file of this schema</source>
        <translation>%1 不是此模式的文件</translation>
    </message>
    <message>
        <source>Refactor %1</source>
        <translation>重构 %1</translation>
    </message>
    <message>
        <source>Change the target namespace</source>
        <translation>更改目标命名空间</translation>
    </message>
    <message>
        <source>On line %1 of %2, the name is written through an entity</source>
        <translation>在 %2 的第 %1 行，该名称是通过实体写出的</translation>
    </message>
    <message>
        <source>There is already %1 in %2</source>
        <translation>%2 中已有 %1</translation>
    </message>
    <message>
        <source>%1 is redefined or overridden, so two files must agree on its name. Rename it in the text</source>
        <translation>%1 被重定义或覆盖，两个文件中的名称必须一致。请在文本中重命名</translation>
    </message>
    <message>
        <source>A path of %1 also selects another %2, and cannot follow both names</source>
        <translation>%1 的某个路径还选择了另一个 %2，无法同时跟随两个名称</translation>
    </message>
    <message>
        <source>The test %1 names %2, and may mean this one or another</source>
        <translation>测试 %1 提到了 %2，可能指此项，也可能指其他项</translation>
    </message>
    <message>
        <source>This has no name to change</source>
        <translation>此项没有可更改的名称</translation>
    </message>
    <message>
        <source>The two files differ in %1, so the definition would change its meaning</source>
        <translation>两个文件的 %1 不同，定义的含义会改变</translation>
    </message>
    <message>
        <source>One of the files has default open content, so the definition could change its meaning</source>
        <translation>其中一个文件有默认开放内容，定义的含义可能改变</translation>
    </message>
    <message>
        <source>Choose an element or an attribute that has an anonymous type</source>
        <translation>请选择具有匿名类型的元素或属性</translation>
    </message>
    <message>
        <source>Extract the members of a union in order, since their order decides which one a value has</source>
        <translation>请按顺序提取联合的成员，因为顺序决定值属于哪个成员</translation>
    </message>
    <message>
        <source>Simple content can name only a complex type as its base</source>
        <translation>简单内容只能以复杂类型作为其基类型</translation>
    </message>
    <message>
        <source>Choose an element or an attribute that has a named type of this schema</source>
        <translation>请选择具有本模式命名类型的元素或属性</translation>
    </message>
    <message>
        <source>%1 is derived from it, and could no longer stand here through xsi:type</source>
        <translation>%1 派生自它，将无法再通过 xsi:type 出现在此处</translation>
    </message>
    <message>
        <source>A recursive, abstract or redefined type needs its name</source>
        <translation>递归、抽象或重定义的类型需要名称</translation>
    </message>
    <message>
        <source>Choose a local element</source>
        <translation>请选择局部元素</translation>
    </message>
    <message>
        <source>%1 is not in the target namespace, as a global element would be. Instances would have to change</source>
        <translation>%1 不像全局元素那样位于目标命名空间中。实例将不得不更改</translation>
    </message>
    <message>
        <source>Choose a reference to a global element</source>
        <translation>请选择对全局元素的引用</translation>
    </message>
    <message>
        <source>Only a global element can be abstract, or have a substitution group</source>
        <translation>只有全局元素才能是抽象的或拥有替换组</translation>
    </message>
    <message>
        <source>%1 is in another namespace, which a local element cannot be</source>
        <translation>%1 位于其他命名空间中，而局部元素不能如此</translation>
    </message>
    <message>
        <source>The reference has documentation of its own, or the element takes an anonymous type from its head</source>
        <translation>该引用有自己的文档说明，或元素从其头元素获得匿名类型</translation>
    </message>
    <message>
        <source>Choose a sequence, a choice or an &apos;all&apos; that is not a named group yet</source>
        <translation>请选择尚未成为命名组的序列、选择或 &apos;all&apos;</translation>
    </message>
    <message>
        <source>Choose a type that declares attributes</source>
        <translation>请选择声明了属性的类型</translation>
    </message>
    <message>
        <source>A top-level definition can move only to another file with the same target namespace</source>
        <translation>顶层定义只能移到目标命名空间相同的其他文件</translation>
    </message>
    <message>
        <source>required</source>
        <translation>必需</translation>
    </message>
    <message>
        <source>%1 is in no namespace, and cannot be named where a default namespace is declared</source>
        <translation>%1 不属于任何命名空间，在声明了默认命名空间的位置无法引用</translation>
    </message>
    <message>
        <source>%1 is built in, and cannot be changed</source>
        <translation>%1 是内置的，不能更改</translation>
    </message>
    <message>
        <source>This file is written in %1. To edit it this way, convert it to XSD first, from the Schema menu</source>
        <translation>此文件使用 %1 编写。若要这样编辑，请先通过“模式”菜单将其转换为 XSD</translation>
    </message>
    <message>
        <source>%1 is not an XSD document</source>
        <translation>%1 不是 XSD 文档</translation>
    </message>
    <message>
        <source>XSD does not allow %1 in %2</source>
        <translation>XSD 不允许 %1 出现在 %2 中</translation>
    </message>
    <message>
        <source>This %1 already has its %2</source>
        <translation>此 %1 已有 %2</translation>
    </message>
    <message>
        <source>%1 is not a name</source>
        <translation>%1 不是名称</translation>
    </message>
    <message>
        <source>%1 cannot be a name. A name starts with a letter or &apos;_&apos;, and has no spaces or colons</source>
        <translation>%1 不能作为名称。名称以字母或 &apos;_&apos; 开头，且不含空格和冒号</translation>
    </message>
    <message>
        <source>The schema already has %1</source>
        <translation>模式中已有 %1</translation>
    </message>
    <message>
        <source>This has no property %1</source>
        <translation>此项没有特性 %1</translation>
    </message>
    <message>
        <source>A bound is a whole number. The upper one may also be &apos;unbounded&apos;</source>
        <translation>界限是整数。上限也可以是 &apos;unbounded&apos;</translation>
    </message>
    <message>
        <source>A simple type must be based on another</source>
        <translation>简单类型必须基于另一个类型</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>设置 %1</translation>
    </message>
    <message>
        <source>A type with simple content holds text, and cannot hold elements too</source>
        <translation>简单内容的类型包含文本，不能同时包含元素</translation>
    </message>
    <message>
        <source>%1 has a simple type, so it cannot hold elements. Clear its type first</source>
        <translation>%1 是简单类型，不能包含元素。请先清除其类型</translation>
    </message>
    <message>
        <source>Extract the type of %1 first, so that it can be extended</source>
        <translation>请先提取 %1 的类型，以便扩展</translation>
    </message>
    <message>
        <source>A key reference needs a key to refer to. Add a key to this element first</source>
        <translation>键引用需要可引用的键。请先为此元素添加键</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>使用 %1</translation>
    </message>
    <message>
        <source>The schema already uses %1</source>
        <translation>模式已使用 %1</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>删除 %1</translation>
    </message>
    <message>
        <source>It cannot be deleted while %1 uses %2</source>
        <translation>%1 正在使用 %2，无法删除</translation>
    </message>
    <message>
        <source>This cannot be deleted on its own</source>
        <translation>此项不能单独删除</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>移动 %1</translation>
    </message>
    <message>
        <source>Only the parts of a type or a group can be moved</source>
        <translation>只能移动类型或组的组成部分</translation>
    </message>
    <message>
        <source>It cannot be moved into itself</source>
        <translation>不能移入其自身</translation>
    </message>
    <message>
        <source>It is the last of its kind already</source>
        <translation>它已是同类中的最后一个</translation>
    </message>
    <message>
        <source>It is the first of its kind already</source>
        <translation>它已是同类中的第一个</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>The clipboard holds no part of a schema</source>
        <translation>剪贴板中没有模式的片段</translation>
    </message>
    <message>
        <source>A restriction cannot remove %1, which %2 requires</source>
        <translation>限制不能移除 %2 所必需的 %1</translation>
    </message>
    <message>
        <source>the original</source>
        <translation>原定义</translation>
    </message>
    <message>
        <source>Declared here</source>
        <translation>在此声明</translation>
    </message>
    <message>
        <source>The base&apos;s declaration is here</source>
        <translation>基类型中的声明在此</translation>
    </message>
    <message>
        <source>A restriction cannot make %1 optional, since %2 requires it</source>
        <translation>限制不能使 %1 变为可选，因为 %2 要求它</translation>
    </message>
    <message>
        <source>A restriction can only narrow %1, but %2 is not derived from the base&apos;s %3</source>
        <translation>限制只能收窄 %1，但 %2 并非派生自基类型的 %3</translation>
    </message>
    <message>
        <source>its type</source>
        <translation>其类型</translation>
    </message>
    <message>
        <source>anonymous type</source>
        <translation>匿名类型</translation>
    </message>
    <message>
        <source>A restriction must keep %1 fixed at %2, as it is in %3</source>
        <translation>限制必须像 %3 那样将 %1 固定为 %2</translation>
    </message>
    <message>
        <source>A restriction cannot change whether %1 is inheritable</source>
        <translation>限制不能更改 %1 是否可继承</translation>
    </message>
    <message>
        <source>A restriction cannot add %1, which %2 does not allow</source>
        <translation>限制不能添加 %2 不允许的 %1</translation>
    </message>
    <message>
        <source>A restriction cannot add an attribute wildcard, and %1 has none</source>
        <translation>限制不能添加属性通配符，而 %1 没有通配符</translation>
    </message>
    <message>
        <source>This attribute wildcard (%1) allows names that the one in %2 (%3) does not</source>
        <translation>此属性通配符（%1）允许 %2 中的通配符（%3）不允许的名称</translation>
    </message>
    <message>
        <source>The processContents of this attribute wildcard is weaker than in %1</source>
        <translation>此属性通配符的 processContents 弱于 %1 中的</translation>
    </message>
    <message>
        <source>An element can have only one ID attribute, but both %1 and %2 are IDs</source>
        <translation>元素只能有一个 ID 属性，但 %1 和 %2 都是 ID</translation>
    </message>
    <message>
        <source>They meet here</source>
        <translation>它们在此相遇</translation>
    </message>
    <message>
        <source>The content model of %1 has too many particles</source>
        <translation>%1 的内容模型粒子过多</translation>
    </message>
    <message>
        <source>The content model of %1 is nested too deeply</source>
        <translation>%1 的内容模型嵌套过深</translation>
    </message>
    <message>
        <source>%1 (by substitution)</source>
        <translation>%1（通过替换）</translation>
    </message>
    <message>
        <source>%1 in either of two uses of its group</source>
        <translation>其所在组的两次使用中任一处的 %1</translation>
    </message>
    <message>
        <source>either %1 here or %2 before it</source>
        <translation>此处的 %1 或其前面的 %2</translation>
    </message>
    <message>
        <source>%1 could match %2</source>
        <translation>%1 可能匹配 %2</translation>
    </message>
    <message>
        <source>as the first child, %1 could match %2</source>
        <translation>作为第一个子元素，%1 可能匹配 %2</translation>
    </message>
    <message>
        <source>in the children %1, the last one could match %2</source>
        <translation>在子元素 %1 中，最后一个可能匹配 %2</translation>
    </message>
    <message>
        <source>The content model of %1 is ambiguous: %2</source>
        <translation>%1 的内容模型有歧义：%2</translation>
    </message>
    <message>
        <source>%1. XSD 1.1 would allow this, and prefer the element</source>
        <translation>%1。XSD 1.1 允许这样做，并优先匹配元素</translation>
    </message>
    <message>
        <source>This is the other particle that could match</source>
        <translation>这是另一个可能匹配的粒子</translation>
    </message>
    <message>
        <source>This uses the group more than once</source>
        <translation>此处多次使用该组</translation>
    </message>
    <message>
        <source>Element %1 is declared twice in one content model, with different type alternatives</source>
        <translation>元素 %1 在同一内容模型中声明了两次，且备选类型不同</translation>
    </message>
    <message>
        <source>Element %1 is declared twice in one content model, so both must have the same named type</source>
        <translation>元素 %1 在同一内容模型中声明了两次，因此两者必须具有相同的命名类型</translation>
    </message>
    <message>
        <source>Element %1 has %2 here, but %3 elsewhere in the same content model</source>
        <translation>元素 %1 在此处是 %2，但在同一内容模型的别处是 %3</translation>
    </message>
    <message>
        <source>The other declaration is here</source>
        <translation>另一个声明在此</translation>
    </message>
    <message>
        <source>This declaration can stand in for %1</source>
        <translation>此声明可以替代 %1</translation>
    </message>
    <message>
        <source>Element %1 must have the same type alternatives as the global element of that name, which a wildcard in the same content model allows</source>
        <translation>元素 %1 的备选类型必须与同名全局元素相同，因为同一内容模型中的通配符允许该全局元素</translation>
    </message>
    <message>
        <source>The global declaration is here</source>
        <translation>全局声明在此</translation>
    </message>
    <message>
        <source>%1. It accepts nothing that the base refuses: only the particle rules of XSD 1.0 object, and XSD 1.1 would allow it</source>
        <translation>%1。它不接受任何基类型拒绝的内容：只有 XSD 1.0 的粒子规则不允许，XSD 1.1 则允许</translation>
    </message>
    <message>
        <source>a wildcard lets %1 through without the declaration that it has in the base</source>
        <translation>通配符放行了 %1，却没有使用它在基类型中的声明</translation>
    </message>
    <message>
        <source>it allows %1 where the base does not</source>
        <translation>它在基类型不允许的位置允许 %1</translation>
    </message>
    <message>
        <source>it can end where the base still requires %1</source>
        <translation>它可以在基类型仍要求 %1 的位置结束</translation>
    </message>
    <message>
        <source>it can end where the base cannot</source>
        <translation>它可以在基类型不能结束的位置结束</translation>
    </message>
    <message>
        <source>%1. For example, it accepts an element with no children, which the base refuses</source>
        <translation>%1。例如，它接受没有子元素的元素，而基类型拒绝</translation>
    </message>
    <message>
        <source>%1. For example, it accepts the children %2, which the base refuses</source>
        <translation>%1。例如，它接受子元素 %2，而基类型拒绝</translation>
    </message>
    <message>
        <source>The redefinition of %1 must refer to the original or restrict it as its base, but %2</source>
        <translation>%1 的重定义必须引用原定义或以其为基础进行限制，但%2</translation>
    </message>
    <message>
        <source>The content of %1 is not a valid restriction of %2: %3</source>
        <translation>%1 的内容不是 %2 的有效限制：%3</translation>
    </message>
    <message>
        <source>The particle at fault is here</source>
        <translation>有问题的粒子在此</translation>
    </message>
    <message>
        <source>This is what the base says</source>
        <translation>基类型的规定如此</translation>
    </message>
    <message>
        <source>The base is defined here</source>
        <translation>基类型在此定义</translation>
    </message>
    <message>
        <source>fixed value</source>
        <translation>固定值</translation>
    </message>
    <message>
        <source>default</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>An ID cannot have a %1</source>
        <translation>ID 不能有%1</translation>
    </message>
    <message>
        <source>The %1 is not valid: %2</source>
        <translation>%1无效：%2</translation>
    </message>
    <message>
        <source>There can be no %1, because %2 allows no text</source>
        <translation>不能有%1，因为 %2 不允许文本</translation>
    </message>
    <message>
        <source>There can be no %1, because %2 requires child elements</source>
        <translation>不能有%1，因为 %2 要求子元素</translation>
    </message>
    <message>
        <source>NOTATION can be used only through a restriction that enumerates the notations</source>
        <translation>NOTATION 只能通过枚举了记法的限制来使用</translation>
    </message>
    <message>
        <source>the head&apos;s &apos;final&apos; forbids the way in which %1 is derived from %2</source>
        <translation>头元素的 &apos;final&apos; 禁止 %1 从 %2 派生所用的方式</translation>
    </message>
    <message>
        <source>%1 is not derived from %2</source>
        <translation>%1 并非派生自 %2</translation>
    </message>
    <message>
        <source>%1 cannot be in the substitution group of %2: %3</source>
        <translation>%1 不能属于 %2 的替换组：%3</translation>
    </message>
    <message>
        <source>The head is declared here</source>
        <translation>头元素在此声明</translation>
    </message>
    <message>
        <source>A &apos;block&apos; keeps %1 from standing in for %2</source>
        <translation>&apos;block&apos; 使 %1 无法替代 %2</translation>
    </message>
    <message>
        <source>The type of an alternative must be derived from the element&apos;s, but %1 is not derived from %2</source>
        <translation>备选类型必须派生自元素的类型，但 %1 并非派生自 %2</translation>
    </message>
    <message>
        <source>The element&apos;s type is declared here</source>
        <translation>元素的类型在此声明</translation>
    </message>
    <message>
        <source>&apos;xmlns&apos; declares a namespace: it needs no attribute declaration, and can have none</source>
        <translation>&apos;xmlns&apos; 用于声明命名空间：它不需要也不能有属性声明</translation>
    </message>
    <message>
        <source>No attribute can be added to the xsi namespace</source>
        <translation>不能向 xsi 命名空间添加属性</translation>
    </message>
    <message>
        <source>The declaration fixes the value at %1, which a reference cannot change</source>
        <translation>声明将值固定为 %1，引用不能更改</translation>
    </message>
    <message>
        <source>It is fixed here</source>
        <translation>在此固定</translation>
    </message>
    <message>
        <source>The base type is declared here</source>
        <translation>基类型在此声明</translation>
    </message>
    <message>
        <source>The &apos;final&apos; of %1 forbids extending it</source>
        <translation>%1 的 &apos;final&apos; 禁止扩展它</translation>
    </message>
    <message>
        <source>The &apos;final&apos; of %1 forbids restricting it</source>
        <translation>%1 的 &apos;final&apos; 禁止限制它</translation>
    </message>
    <message>
        <source>A restriction removed %1, and an extension cannot bring it back with another type</source>
        <translation>某个限制已移除 %1，扩展不能以其他类型将其恢复</translation>
    </message>
    <message>
        <source>It was declared here</source>
        <translation>它曾在此声明</translation>
    </message>
    <message>
        <source>element %1 must keep the fixed value %2 that it has in the base</source>
        <translation>元素 %1 必须保留其在基类型中的固定值 %2</translation>
    </message>
    <message>
        <source>element %1 has an identity constraint that it lacks in the base</source>
        <translation>元素 %1 具有基类型中没有的标识约束</translation>
    </message>
    <message>
        <source>element %1 lacks an identity constraint that it has in the base</source>
        <translation>元素 %1 缺少其在基类型中的标识约束</translation>
    </message>
    <message>
        <source>element %1 must block all that it blocks in the base</source>
        <translation>元素 %1 必须阻止其在基类型中阻止的一切</translation>
    </message>
    <message>
        <source>element %1 must have the same type alternatives as in the base</source>
        <translation>元素 %1 的备选类型必须与基类型中的相同</translation>
    </message>
    <message>
        <source>element %1 has an anonymous type in the base, from which no type can be derived; give that type a name</source>
        <translation>元素 %1 在基类型中是匿名类型，无法从中派生；请为该类型命名</translation>
    </message>
    <message>
        <source>the type of element %1 is not a restriction of %2, which it has in the base</source>
        <translation>元素 %1 的类型不是其在基类型中的 %2 的限制</translation>
    </message>
    <message>
        <source>element %1 has %2, which is not a restriction of its %3 in the base</source>
        <translation>元素 %1 具有 %2，它不是基类型中 %3 的限制</translation>
    </message>
    <message>
        <source>the wildcard has processContents %1, which checks less than %2 in the base</source>
        <translation>通配符的 processContents 为 %1，检查少于基类型中的 %2</translation>
    </message>
    <message>
        <source>element %1</source>
        <translation>元素 %1</translation>
    </message>
    <message>
        <source>the substitution group of %1</source>
        <translation>%1 的替换组</translation>
    </message>
    <message>
        <source>the wildcard</source>
        <translation>该通配符</translation>
    </message>
    <message>
        <source>the sequence</source>
        <translation>该序列</translation>
    </message>
    <message>
        <source>the choice</source>
        <translation>该选择</translation>
    </message>
    <message>
        <source>the &apos;all&apos; group</source>
        <translation>该 &apos;all&apos; 组</translation>
    </message>
    <message>
        <source>exactly once</source>
        <translation>恰好一次</translation>
    </message>
    <message>
        <source>%1 or more times</source>
        <translation>%1 次或更多</translation>
    </message>
    <message>
        <source>exactly %1 times</source>
        <translation>恰好 %1 次</translation>
    </message>
    <message>
        <source>%1 to %2 times</source>
        <translation>%1 至 %2 次</translation>
    </message>
    <message>
        <source>%1 counts as %2 of the base occurring %3, but that must occur %4</source>
        <translation>%1 相当于基类型的 %2 出现%3，但它必须出现%4</translation>
    </message>
    <message>
        <source>%1 occurs %2, but %3 of the base must occur %4</source>
        <translation>%1 出现%2，但基类型的 %3 必须出现%4</translation>
    </message>
    <message>
        <source>%1 does not keep its place in the order of the base</source>
        <translation>%1 未保持其在基类型顺序中的位置</translation>
    </message>
    <message>
        <source>%1 cannot stand for %2 of the base</source>
        <translation>%1 不能代表基类型的 %2</translation>
    </message>
    <message>
        <source>%1 is not within the wildcard of the base, which allows %2</source>
        <translation>%1 不在基类型的通配符范围内，该通配符允许%2</translation>
    </message>
    <message>
        <source>%1 of the base is required, but is left out or comes too late</source>
        <translation>基类型的 %1 是必需的，但被省略或出现得太晚</translation>
    </message>
    <message>
        <source>%1 has no counterpart in the base</source>
        <translation>%1 在基类型中没有对应项</translation>
    </message>
    <message>
        <source>it has no elements, but the base requires some</source>
        <translation>它没有元素，但基类型要求元素</translation>
    </message>
    <message>
        <source>it has elements, but the base allows none</source>
        <translation>它有元素，但基类型不允许元素</translation>
    </message>
    <message>
        <source>This accepts the same children, and is not ambiguous: %1</source>
        <translation>以下写法接受相同的子元素且无歧义：%1</translation>
    </message>
    <message>
        <source>Rewrite as %1</source>
        <translation>改写为 %1</translation>
    </message>
    <message>
        <source>an element of a namespace that the content model does not name</source>
        <translation>内容模型未提及的命名空间中的元素</translation>
    </message>
    <message>
        <source>an element in no namespace</source>
        <translation>不属于任何命名空间的元素</translation>
    </message>
    <message>
        <source>an element of namespace %1</source>
        <translation>命名空间 %1 中的元素</translation>
    </message>
    <message>
        <source>attribute %1 of %2</source>
        <translation>%2 的属性 %1</translation>
    </message>
    <message>
        <source>Now required: %1</source>
        <translation>现为必需：%1</translation>
    </message>
    <message>
        <source>Now optional: %1</source>
        <translation>现为可选：%1</translation>
    </message>
    <message>
        <source>Now allowed: %1</source>
        <translation>现已允许：%1</translation>
    </message>
    <message>
        <source>No longer allowed: %1</source>
        <translation>不再允许：%1</translation>
    </message>
    <message>
        <source>Now abstract, or in need of a declaration: %1 in %2</source>
        <translation>现为抽象或需要声明：%2 中的 %1</translation>
    </message>
    <message>
        <source>Now validated, where a wildcard let anything pass: %1 in %2</source>
        <translation>原先由通配符放行，现在会被验证：%2 中的 %1</translation>
    </message>
    <message>
        <source>Now abstract: %1</source>
        <translation>现为抽象：%1</translation>
    </message>
    <message>
        <source>No longer declared: %1</source>
        <translation>不再声明：%1</translation>
    </message>
    <message>
        <source>Now declared: %1</source>
        <translation>现已声明：%1</translation>
    </message>
    <message>
        <source>New or changed: %1</source>
        <translation>新增或已更改：%1</translation>
    </message>
    <message>
        <source>No longer a choice for xsi:type: %1</source>
        <translation>不再可用于 xsi:type：%1</translation>
    </message>
    <message>
        <source>No longer allowed: text in %1</source>
        <translation>不再允许：%1 中的文本</translation>
    </message>
    <message>
        <source>No longer allowed: white space alone in %1</source>
        <translation>不再允许：%1 中仅有空白</translation>
    </message>
    <message>
        <source>May no longer be empty: %1</source>
        <translation>不再可以为空：%1</translation>
    </message>
    <message>
        <source>Compared in another way as a key: %1</source>
        <translation>作为键的比较方式已改变：%1</translation>
    </message>
    <message>
        <source>Now fixed to %1: %2</source>
        <translation>现固定为 %1：%2</translation>
    </message>
    <message>
        <source>No longer allowed: the value %1 for %2</source>
        <translation>不再允许：%2 的值 %1</translation>
    </message>
    <message>
        <source>No longer nillable: %1</source>
        <translation>不再可为 nil：%1</translation>
    </message>
    <message>
        <source>Now nillable: %1</source>
        <translation>现在可为 nil：%1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>an empty value</source>
        <translation>空值</translation>
    </message>
    <message>
        <source>an anonymous type</source>
        <translation>匿名类型</translation>
    </message>
    <message>
        <source>a list of %1</source>
        <translation>%1 的列表</translation>
    </message>
    <message>
        <source>a restriction of %1</source>
        <translation>%1 的限制</translation>
    </message>
    <message>
        <source>white space counts in this type; did you mean %1?</source>
        <translation>此类型中空白有意义；是否指 %1？</translation>
    </message>
    <message>
        <source>values are case-sensitive; did you mean %1?</source>
        <translation>值区分大小写；是否指 %1？</translation>
    </message>
    <message>
        <source>expected %1; did you mean %2?</source>
        <translation>应为 %1；是否指 %2？</translation>
    </message>
    <message>
        <source>no namespace</source>
        <translation>无命名空间</translation>
    </message>
    <message>
        <source>namespace %1</source>
        <translation>命名空间 %1</translation>
    </message>
    <message>
        <source>it is in %1, but the allowed name is in %2</source>
        <translation>它属于%1，但允许的名称属于%2</translation>
    </message>
    <message>
        <source>expected %1</source>
        <translation>应为 %1</translation>
    </message>
    <message>
        <source>%1 is not one of the allowed values</source>
        <translation>%1 不是允许的值之一</translation>
    </message>
    <message>
        <source>1 item</source>
        <translation>1 项</translation>
    </message>
    <message>
        <source>%1 items</source>
        <translation>%1 项</translation>
    </message>
    <message>
        <source>1 byte</source>
        <translation>1 字节</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 字节</translation>
    </message>
    <message>
        <source>1 character</source>
        <translation>1 个字符</translation>
    </message>
    <message>
        <source>%1 characters</source>
        <translation>%1 个字符</translation>
    </message>
    <message>
        <source>exactly %1</source>
        <translation>恰好 %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>至少 %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>至多 %1</translation>
    </message>
    <message>
        <source>the value is empty, but must have %1</source>
        <translation>值为空，但必须有%1</translation>
    </message>
    <message>
        <source>%1 has %2, but must have %3</source>
        <translation>%1 有 %2，但必须有%3</translation>
    </message>
    <message>
        <source>the white space around it counts</source>
        <translation>其两侧的空白也计算在内</translation>
    </message>
    <message>
        <source>%1 or later</source>
        <translation>%1 或更晚</translation>
    </message>
    <message>
        <source>after %1</source>
        <translation>晚于 %1</translation>
    </message>
    <message>
        <source>greater than %1</source>
        <translation>大于 %1</translation>
    </message>
    <message>
        <source>%1 or earlier</source>
        <translation>%1 或更早</translation>
    </message>
    <message>
        <source>before %1</source>
        <translation>早于 %1</translation>
    </message>
    <message>
        <source>less than %1</source>
        <translation>小于 %1</translation>
    </message>
    <message>
        <source>only one of the two has a time zone</source>
        <translation>两者中只有一个带时区</translation>
    </message>
    <message>
        <source>months differ in length</source>
        <translation>各月的长度不同</translation>
    </message>
    <message>
        <source>NaN has no order</source>
        <translation>NaN 没有顺序</translation>
    </message>
    <message>
        <source>%1 is not certain to be %2: %3</source>
        <translation>无法确定 %1 是否%2：%3</translation>
    </message>
    <message>
        <source>%1, as an %2</source>
        <translation>%1（作为 %2）</translation>
    </message>
    <message>
        <source>%1 is too early: it must be %2</source>
        <translation>%1 太早：必须%2</translation>
    </message>
    <message>
        <source>%1 is too late: it must be %2</source>
        <translation>%1 太晚：必须%2</translation>
    </message>
    <message>
        <source>%1 is too small: it must be %2</source>
        <translation>%1 太小：必须%2</translation>
    </message>
    <message>
        <source>%1 is too large: it must be %2</source>
        <translation>%1 太大：必须%2</translation>
    </message>
    <message>
        <source>%1 has %2 digits, but may have at most %3</source>
        <translation>%1 有 %2 位数字，但至多只能有 %3 位</translation>
    </message>
    <message>
        <source>%1 has a fraction, but must be a whole number</source>
        <translation>%1 有小数部分，但必须是整数</translation>
    </message>
    <message>
        <source>%1 has %2 digits after the point, but may have at most %3</source>
        <translation>%1 有 %2 位小数，但至多只能有 %3 位</translation>
    </message>
    <message>
        <source>%1 does not match the pattern %2</source>
        <translation>%1 与正则模式 %2 不匹配</translation>
    </message>
    <message>
        <source>%1 is not an unparsed entity declared in the DTD</source>
        <translation>%1 不是 DTD 中声明的未解析实体</translation>
    </message>
    <message>
        <source>%1 is not a notation declared in the schema</source>
        <translation>%1 不是模式中声明的记法</translation>
    </message>
    <message>
        <source>%1 is not %2</source>
        <translation>%1 不是%2</translation>
    </message>
    <message>
        <source>The type is derived from xs:%1 here</source>
        <translation>该类型在此从 xs:%1 派生</translation>
    </message>
    <message>
        <source>%1 is not a valid item: the items of a list are separated by spaces, not commas</source>
        <translation>%1 不是有效的项：列表项以空格而非逗号分隔</translation>
    </message>
    <message>
        <source>in item %1 of the list, %2</source>
        <translation>列表第 %1 项中，%2</translation>
    </message>
    <message>
        <source>%1 is not allowed: %2 has no valid values</source>
        <translation>不允许 %1：%2 没有有效值</translation>
    </message>
    <message>
        <source>As %1, %2</source>
        <translation>作为 %1，%2</translation>
    </message>
    <message>
        <source>%1 fits no member of the union: expected %2</source>
        <translation>%1 不符合联合的任何成员：应为 %2</translation>
    </message>
    <message>
        <source>%1 must not have a time zone</source>
        <translation>%1 不得带时区</translation>
    </message>
    <message>
        <source>%1 must have a time zone, such as &apos;Z&apos; or &apos;+01:00&apos;</source>
        <translation>%1 必须带时区，例如 &apos;Z&apos; 或 &apos;+01:00&apos;</translation>
    </message>
    <message>
        <source>%1 fails the assertion %2</source>
        <translation>%1 未通过断言 %2</translation>
    </message>
    <message>
        <source>The %1 facet is set here</source>
        <translation>刻面 %1 在此设置</translation>
    </message>
    <message>
        <source>The %1 facet of %2 is set here</source>
        <translation>%2 的刻面 %1 在此设置</translation>
    </message>
    <message>
        <source>This type inherits the facet from %1</source>
        <translation>此类型从 %1 继承该刻面</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 is set here</source>
        <translation>%1 在此设置</translation>
    </message>
    <message>
        <source>%1 of the base type</source>
        <translation>基类型的 %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%2 的 %1</translation>
    </message>
    <message>
        <source>xs:%1</source>
        <translation>xs:%1</translation>
    </message>
    <message>
        <source>a list type</source>
        <translation>列表类型</translation>
    </message>
    <message>
        <source>a union type</source>
        <translation>联合类型</translation>
    </message>
    <message>
        <source>no facets</source>
        <translation>无刻面</translation>
    </message>
    <message>
        <source>%1 does not apply to %2, which takes %3</source>
        <translation>%1 不适用于%2，可用的是：%3</translation>
    </message>
    <message>
        <source>%1 is given more than once in this restriction</source>
        <translation>%1 在此限制中出现了多次</translation>
    </message>
    <message>
        <source>First given here</source>
        <translation>首次在此给出</translation>
    </message>
    <message>
        <source>One restriction cannot have both %1 and %2</source>
        <translation>同一限制不能同时有 %1 和 %2</translation>
    </message>
    <message>
        <source>The value cannot be changed to %2, because %1 is fixed</source>
        <translation>值不能改为 %2，因为 %1 已固定</translation>
    </message>
    <message>
        <source>%1 allows values that %2 does not; a restriction can only narrow its base type</source>
        <translation>%1 允许 %2 不允许的值；限制只能收窄其基类型</translation>
    </message>
    <message>
        <source>%1 keeps white space that %2 removes</source>
        <translation>%1 保留了 %2 会去除的空白</translation>
    </message>
    <message>
        <source>No value can meet both %1 and %2</source>
        <translation>没有值能同时满足 %1 和 %2</translation>
    </message>
    <message>
        <source>%1 must not be greater than %2</source>
        <translation>%1 不得大于 %2</translation>
    </message>
    <message>
        <source>%1 must be less than %2</source>
        <translation>%1 必须小于 %2</translation>
    </message>
    <message>
        <source>%1 cannot be used together with %2; keep one of them</source>
        <translation>%1 不能与 %2 同时使用；请只保留一个</translation>
    </message>
    <message>
        <source>%1 must be %2, not %3</source>
        <translation>%1 必须是 %2，而不是 %3</translation>
    </message>
    <message>
        <source>%1 must be a whole number, %2 or more, not %3</source>
        <translation>%1 必须是不小于 %2 的整数，而不是 %3</translation>
    </message>
    <message>
        <source>The pattern is not valid: %1</source>
        <translation>正则模式无效：%1</translation>
    </message>
    <message>
        <source>The value of %1 must be valid for the base type, but %2</source>
        <translation>%1 的值必须对基类型有效，但 %2</translation>
    </message>
    <message>
        <source>a space</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>values are case-sensitive, so write %1</source>
        <translation>值区分大小写，请写作 %1</translation>
    </message>
    <message>
        <source>write &apos;true&apos;, &apos;false&apos;, &apos;1&apos; or &apos;0&apos;</source>
        <translation>请写 &apos;true&apos;、&apos;false&apos;、&apos;1&apos; 或 &apos;0&apos;</translation>
    </message>
    <message>
        <source>XSD 1.0 writes it &apos;INF&apos;; XSD 1.1 would accept it</source>
        <translation>XSD 1.0 中写作 &apos;INF&apos;；XSD 1.1 则可接受</translation>
    </message>
    <message>
        <source>the special values are written &apos;INF&apos;, &apos;-INF&apos; and &apos;NaN&apos;</source>
        <translation>特殊值写作 &apos;INF&apos;、&apos;-INF&apos; 和 &apos;NaN&apos;</translation>
    </message>
    <message>
        <source>it has a decimal comma, and an integer has no fraction</source>
        <translation>其中有小数逗号，而整数没有小数部分</translation>
    </message>
    <message>
        <source>write a point in place of a decimal comma, and nothing between thousands</source>
        <translation>请用小数点代替小数逗号，且不要使用千位分隔符</translation>
    </message>
    <message>
        <source>it has a decimal comma; write %1</source>
        <translation>其中有小数逗号；请写作 %1</translation>
    </message>
    <message>
        <source>write the digits with nothing between them</source>
        <translation>数字之间不要有任何字符</translation>
    </message>
    <message>
        <source>write the digits with nothing between them but one decimal point</source>
        <translation>数字之间除一个小数点外不要有任何字符</translation>
    </message>
    <message>
        <source>it cannot contain %1</source>
        <translation>其中不能包含 %1</translation>
    </message>
    <message>
        <source>an integer has no decimal point</source>
        <translation>整数没有小数点</translation>
    </message>
    <message>
        <source>only xs:float and xs:double allow an exponent</source>
        <translation>只有 xs:float 和 xs:double 允许指数</translation>
    </message>
    <message>
        <source>only xs:float and xs:double have this value</source>
        <translation>只有 xs:float 和 xs:double 有此值</translation>
    </message>
    <message>
        <source>such durations are written P1Y6M</source>
        <translation>此类时长写作 P1Y6M</translation>
    </message>
    <message>
        <source>such durations are written P3DT4H30M</source>
        <translation>此类时长写作 P3DT4H30M</translation>
    </message>
    <message>
        <source>durations are written P1Y2M3DT4H5M6S, or with only some of the parts, as in P3D and PT90M</source>
        <translation>时长写作 P1Y2M3DT4H5M6S，也可只写部分，如 P3D 和 PT90M</translation>
    </message>
    <message>
        <source>dates are written 2024-03-01</source>
        <translation>日期写作 2024-03-01</translation>
    </message>
    <message>
        <source>times are written 14:30:00</source>
        <translation>时间写作 14:30:00</translation>
    </message>
    <message>
        <source>these are written 2024-03</source>
        <translation>应写作 2024-03</translation>
    </message>
    <message>
        <source>years are written with four digits, as in 2024</source>
        <translation>年份用四位数字书写，如 2024</translation>
    </message>
    <message>
        <source>these are written --03-01</source>
        <translation>应写作 --03-01</translation>
    </message>
    <message>
        <source>days are written ---01</source>
        <translation>日写作 ---01</translation>
    </message>
    <message>
        <source>months are written --03</source>
        <translation>月写作 --03</translation>
    </message>
    <message>
        <source>these are written 2024-03-01T14:30:00Z</source>
        <translation>应写作 2024-03-01T14:30:00Z</translation>
    </message>
    <message>
        <source>these are written 2024-03-01T14:30:00</source>
        <translation>应写作 2024-03-01T14:30:00</translation>
    </message>
    <message>
        <source>%1, without a time</source>
        <translation>%1，不带时间</translation>
    </message>
    <message>
        <source>a &apos;T&apos; stands between the date and the time, as in %1</source>
        <translation>日期和时间之间应有 &apos;T&apos;，如 %1</translation>
    </message>
    <message>
        <source>the time is missing; %1</source>
        <translation>缺少时间；%1</translation>
    </message>
    <message>
        <source>time zones are written +01:00</source>
        <translation>时区写作 +01:00</translation>
    </message>
    <message>
        <source>the seconds are missing; %1</source>
        <translation>缺少秒；%1</translation>
    </message>
    <message>
        <source>January</source>
        <translation>一月</translation>
    </message>
    <message>
        <source>February</source>
        <translation>二月</translation>
    </message>
    <message>
        <source>March</source>
        <translation>三月</translation>
    </message>
    <message>
        <source>April</source>
        <translation>四月</translation>
    </message>
    <message>
        <source>May</source>
        <translation>五月</translation>
    </message>
    <message>
        <source>June</source>
        <translation>六月</translation>
    </message>
    <message>
        <source>July</source>
        <translation>七月</translation>
    </message>
    <message>
        <source>August</source>
        <translation>八月</translation>
    </message>
    <message>
        <source>September</source>
        <translation>九月</translation>
    </message>
    <message>
        <source>October</source>
        <translation>十月</translation>
    </message>
    <message>
        <source>November</source>
        <translation>十一月</translation>
    </message>
    <message>
        <source>December</source>
        <translation>十二月</translation>
    </message>
    <message>
        <source>days run from 01 to 31</source>
        <translation>日的范围是 01 到 31</translation>
    </message>
    <message>
        <source>%1 has at most %2 days</source>
        <translation>%1最多有 %2 天</translation>
    </message>
    <message>
        <source>%1 %2 has %3 days</source>
        <translation>%2 年%1有 %3 天</translation>
    </message>
    <message>
        <source>XSD 1.0 has no year 0000; XSD 1.1 would accept it</source>
        <translation>XSD 1.0 没有 0000 年；XSD 1.1 则可接受</translation>
    </message>
    <message>
        <source>years of more than %1 digits are not supported</source>
        <translation>不支持超过 %1 位的年份</translation>
    </message>
    <message>
        <source>there is no month %1; %2</source>
        <translation>没有 %1 月；%2</translation>
    </message>
    <message>
        <source>the day ends at 24:00:00</source>
        <translation>一天在 24:00:00 结束</translation>
    </message>
    <message>
        <source>minutes run from 00 to 59</source>
        <translation>分的范围是 00 到 59</translation>
    </message>
    <message>
        <source>seconds run from 00 to 59</source>
        <translation>秒的范围是 00 到 59</translation>
    </message>
    <message>
        <source>time zones run from -14:00 to +14:00, with minutes from 00 to 59</source>
        <translation>时区的范围是 -14:00 到 +14:00，分钟为 00 到 59</translation>
    </message>
    <message>
        <source>the time zone is missing; add one such as &apos;Z&apos; or &apos;+01:00&apos;</source>
        <translation>缺少时区；请添加如 &apos;Z&apos; 或 &apos;+01:00&apos;</translation>
    </message>
    <message>
        <source>it has an odd number of digits, and each byte takes two</source>
        <translation>位数为奇数，而每个字节需要两位</translation>
    </message>
    <message>
        <source>its length, %1, is not a multiple of four; it may be cut short or lack its &apos;=&apos; padding</source>
        <translation>其长度 %1 不是四的倍数；可能被截断或缺少 &apos;=&apos; 填充</translation>
    </message>
    <message>
        <source>its &apos;=&apos; padding does not fit the data before it</source>
        <translation>其 &apos;=&apos; 填充与前面的数据不符</translation>
    </message>
    <message>
        <source>a percent sign must be followed by two hexadecimal digits</source>
        <translation>百分号后必须跟两位十六进制数字</translation>
    </message>
    <message>
        <source>it has more than one &apos;#&apos;</source>
        <translation>其中有多个 &apos;#&apos;</translation>
    </message>
    <message>
        <source>what stands before the first &apos;:&apos; must be a scheme, such as &apos;https&apos;</source>
        <translation>第一个 &apos;:&apos; 之前必须是方案名，例如 &apos;https&apos;</translation>
    </message>
    <message>
        <source>nothing follows the scheme</source>
        <translation>方案名之后没有内容</translation>
    </message>
    <message>
        <source>it must start with a letter or &apos;_&apos;, not %1</source>
        <translation>必须以字母或 &apos;_&apos; 开头，而不是 %1</translation>
    </message>
    <message>
        <source>the prefix %1 is not declared</source>
        <translation>前缀 %1 未声明</translation>
    </message>
    <message>
        <source>write a name, or a prefix and a name with one colon between them</source>
        <translation>请写一个名称，或用一个冒号连接的前缀和名称</translation>
    </message>
    <message>
        <source>a no-break space</source>
        <translation>不换行空格</translation>
    </message>
    <message>
        <source>a soft hyphen</source>
        <translation>软连字符</translation>
    </message>
    <message>
        <source>an invisible character</source>
        <translation>不可见字符</translation>
    </message>
    <message>
        <source>a typographic minus sign, not &apos;-&apos;</source>
        <translation>排版用减号，而非 &apos;-&apos;</translation>
    </message>
    <message>
        <source>an ideographic space</source>
        <translation>全角空格</translation>
    </message>
    <message>
        <source>a typographic space</source>
        <translation>排版用空格</translation>
    </message>
    <message>
        <source>a typographic dash, not &apos;-&apos;</source>
        <translation>排版用破折号，而非 &apos;-&apos;</translation>
    </message>
    <message>
        <source>a full-width form</source>
        <translation>全角字符</translation>
    </message>
    <message>
        <source>character %1 (U+%2) is %3</source>
        <translation>第 %1 个字符（U+%2）是%3</translation>
    </message>
    <message>
        <source>an integer</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>a boolean</source>
        <translation>布尔值</translation>
    </message>
    <message>
        <source>a decimal number</source>
        <translation>十进制数</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>a duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>a duration in years and months</source>
        <translation>以年和月表示的时长</translation>
    </message>
    <message>
        <source>a duration in days and time</source>
        <translation>以日和时间表示的时长</translation>
    </message>
    <message>
        <source>a date and time</source>
        <translation>日期和时间</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>a date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>a year and month</source>
        <translation>年月</translation>
    </message>
    <message>
        <source>a year</source>
        <translation>年份</translation>
    </message>
    <message>
        <source>a month and day</source>
        <translation>月日</translation>
    </message>
    <message>
        <source>a day of the month</source>
        <translation>月中的某日</translation>
    </message>
    <message>
        <source>a month</source>
        <translation>月份</translation>
    </message>
    <message>
        <source>hexadecimal data</source>
        <translation>十六进制数据</translation>
    </message>
    <message>
        <source>Base64 data</source>
        <translation>Base64 数据</translation>
    </message>
    <message>
        <source>a URI</source>
        <translation>URI</translation>
    </message>
    <message>
        <source>a language code</source>
        <translation>语言代码</translation>
    </message>
    <message>
        <source>a valid qualified name</source>
        <translation>有效的限定名</translation>
    </message>
    <message>
        <source>a valid xs:%1</source>
        <translation>有效的 xs:%1</translation>
    </message>
    <message>
        <source>these are written like &apos;en&apos; or &apos;de-CH&apos;</source>
        <translation>应写作 &apos;en&apos; 或 &apos;de-CH&apos; 这样的形式</translation>
    </message>
    <message>
        <source>start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>ends if %1</source>
        <translation>若%1则结束</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>以及另外 %1 个</translation>
    </message>
    <message>
        <source>it has room</source>
        <translation>仍有余量</translation>
    </message>
    <message>
        <source>the required ones are ticked</source>
        <translation>必需项均已勾选</translation>
    </message>
    <message>
        <source>%1 &lt; %2</source>
        <translation>%1 &lt; %2</translation>
    </message>
    <message>
        <source>%1 ≥ %2</source>
        <translation>%1 ≥ %2</translation>
    </message>
    <message>
        <source>%1 | and %2 more</source>
        <translation>%1 | 以及另外 %2 个</translation>
    </message>
    <message>
        <source>%1 [if %2]</source>
        <translation>%1 [若 %2]</translation>
    </message>
    <message>
        <source>skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>%1 particles are too many to draw</source>
        <translation>%1 个粒子太多，无法绘制</translation>
    </message>
    <message>
        <source>open content, at the end</source>
        <translation>开放内容，位于末尾</translation>
    </message>
    <message>
        <source>open content, in any state</source>
        <translation>开放内容，任意状态</translation>
    </message>
    <message>
        <source>fixed %1</source>
        <translation>固定 %1</translation>
    </message>
    <message>
        <source>default %1</source>
        <translation>默认 %1</translation>
    </message>
    <message>
        <source>nillable</source>
        <translation>可为 nil</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>混合</translation>
    </message>
    <message>
        <source>extends %1</source>
        <translation>扩展 %1</translation>
    </message>
    <message>
        <source>restricts %1</source>
        <translation>限制 %1</translation>
    </message>
    <message>
        <source>any element</source>
        <translation>任意元素</translation>
    </message>
    <message>
        <source>selector: %1</source>
        <translation>选择器：%1</translation>
    </message>
    <message>
        <source>field: %1</source>
        <translation>字段：%1</translation>
    </message>
    <message>
        <source>refers to %1</source>
        <translation>引用 %1</translation>
    </message>
    <message>
        <source>assert</source>
        <translation>断言</translation>
    </message>
    <message>
        <source>if %1</source>
        <translation>若 %1</translation>
    </message>
    <message>
        <source>otherwise</source>
        <translation>否则</translation>
    </message>
    <message>
        <source>abstract</source>
        <translation>抽象</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>未找到</translation>
    </message>
    <message>
        <source>facets</source>
        <translation>刻面</translation>
    </message>
    <message>
        <source>%1 attributes</source>
        <translation>%1 个属性</translation>
    </message>
    <message>
        <source>%1 identity constraints</source>
        <translation>%1 个标识约束</translation>
    </message>
    <message>
        <source>1 substitute</source>
        <translation>1 个替代元素</translation>
    </message>
    <message>
        <source>%1 substitutes</source>
        <translation>%1 个替代元素</translation>
    </message>
    <message>
        <source>any attribute</source>
        <translation>任意属性</translation>
    </message>
    <message>
        <source>open content</source>
        <translation>开放内容</translation>
    </message>
    <message>
        <source>blocked</source>
        <translation>已阻止</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>来自 %1</translation>
    </message>
    <message>
        <source>recursive</source>
        <translation>递归</translation>
    </message>
    <message>
        <source>type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>base</source>
        <translation>基类型</translation>
    </message>
    <message>
        <source>item type</source>
        <translation>项类型</translation>
    </message>
    <message>
        <source>member type</source>
        <translation>成员类型</translation>
    </message>
    <message>
        <source>substitutes</source>
        <translation>替代</translation>
    </message>
    <message>
        <source>keyref</source>
        <translation>键引用</translation>
    </message>
    <message>
        <source>ref</source>
        <translation>引用</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>键</translation>
    </message>
    <message>
        <source>Key reference</source>
        <translation>键引用</translation>
    </message>
    <message>
        <source>Uniqueness constraint</source>
        <translation>唯一性约束</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>元素</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Simple type</source>
        <translation>简单类型</translation>
    </message>
    <message>
        <source>Complex type</source>
        <translation>复杂类型</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组</translation>
    </message>
    <message>
        <source>Attribute group</source>
        <translation>属性组</translation>
    </message>
    <message>
        <source>Notation</source>
        <translation>记法</translation>
    </message>
    <message>
        <source>Model group</source>
        <translation>模型组</translation>
    </message>
    <message>
        <source>Wildcard</source>
        <translation>通配符</translation>
    </message>
    <message>
        <source>Assertion</source>
        <translation>断言</translation>
    </message>
    <message>
        <source>Type alternative</source>
        <translation>备选类型</translation>
    </message>
    <message>
        <source>type of %1</source>
        <translation>%1 的类型</translation>
    </message>
    <message>
        <source>type in %1</source>
        <translation>%1 中的类型</translation>
    </message>
    <message>
        <source>%1
Type: %2</source>
        <translation>%1
类型：%2</translation>
    </message>
    <message>
        <source>%1
Derived by %2 from %3</source>
        <translation>%1
通过%2从 %3 派生</translation>
    </message>
    <message>
        <source>%1

%2</source>
        <translation>%1

%2</translation>
    </message>
    <message>
        <source>list of %1</source>
        <translation>%1 的列表</translation>
    </message>
    <message>
        <source>union</source>
        <translation>联合</translation>
    </message>
    <message>
        <source>union of %1</source>
        <translation>%1 的联合</translation>
    </message>
    <message>
        <source>extension</source>
        <translation>扩展</translation>
    </message>
    <message>
        <source>restriction</source>
        <translation>限制</translation>
    </message>
    <message>
        <source>list</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>substitution</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>No namespace</source>
        <translation>无命名空间</translation>
    </message>
    <message>
        <source>1 error</source>
        <translation>1 个错误</translation>
    </message>
    <message>
        <source>%1 errors</source>
        <translation>%1 个错误</translation>
    </message>
    <message>
        <source>Elements</source>
        <translation>元素</translation>
    </message>
    <message>
        <source>Complex types</source>
        <translation>复杂类型</translation>
    </message>
    <message>
        <source>Simple types</source>
        <translation>简单类型</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>组</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Attribute groups</source>
        <translation>属性组</translation>
    </message>
    <message>
        <source>Notations</source>
        <translation>记法</translation>
    </message>
    <message>
        <source>ext</source>
        <translation>扩展</translation>
    </message>
    <message>
        <source>restr</source>
        <translation>限制</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>不完整</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>空</translation>
    </message>
    <message>
        <source>text only</source>
        <translation>仅文本</translation>
    </message>
    <message>
        <source>elements only</source>
        <translation>仅元素</translation>
    </message>
    <message>
        <source>mixed: text and elements</source>
        <translation>混合：文本和元素</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>固定值</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认值</translation>
    </message>
    <message>
        <source>Occurs</source>
        <translation>出现次数</translation>
    </message>
    <message>
        <source>once</source>
        <translation>一次</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>用法</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>Inheritable</source>
        <translation>可继承</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Abstract</source>
        <translation>抽象</translation>
    </message>
    <message>
        <source>Nillable</source>
        <translation>可为 nil</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>阻止</translation>
    </message>
    <message>
        <source>Final</source>
        <translation>终结</translation>
    </message>
    <message>
        <source>Stands in for</source>
        <translation>可替代</translation>
    </message>
    <message>
        <source>Constraints</source>
        <translation>约束</translation>
    </message>
    <message>
        <source>Alternative</source>
        <translation>备选</translation>
    </message>
    <message>
        <source>Open content</source>
        <translation>开放内容</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>atomic</source>
        <translation>原子</translation>
    </message>
    <message>
        <source>List of</source>
        <translation>列表项</translation>
    </message>
    <message>
        <source>Union of</source>
        <translation>联合成员</translation>
    </message>
    <message>
        <source>Allows</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>处理方式</translation>
    </message>
    <message>
        <source>Selector</source>
        <translation>选择器</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Refers to</source>
        <translation>引用</translation>
    </message>
    <message>
        <source>Public</source>
        <translation>公共标识</translation>
    </message>
    <message>
        <source>System</source>
        <translation>系统标识</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>位于</translation>
    </message>
    <message>
        <source>Namespace</source>
        <translation>命名空间</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>特性</translation>
    </message>
    <message>
        <source>anonymous</source>
        <translation>匿名</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>from</source>
        <translation>来自</translation>
    </message>
    <message>
        <source>extends</source>
        <translation>扩展</translation>
    </message>
    <message>
        <source>restricts</source>
        <translation>限制</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>派生</translation>
    </message>
    <message>
        <source>(changes)</source>
        <translation>（变更）</translation>
    </message>
    <message>
        <source>Facets</source>
        <translation>刻面</translation>
    </message>
    <message>
        <source>any other</source>
        <translation>任何其他</translation>
    </message>
    <message>
        <source>Substitution group</source>
        <translation>替换组</translation>
    </message>
    <message>
        <source>blocked: %1 forbids %2</source>
        <translation>已阻止：%1 禁止%2</translation>
    </message>
    <message>
        <source>Types for xsi:type</source>
        <translation>可用于 xsi:type 的类型</translation>
    </message>
    <message>
        <source>not allowed: %1</source>
        <translation>不允许：%1</translation>
    </message>
    <message>
        <source>as its type</source>
        <translation>作为其类型</translation>
    </message>
    <message>
        <source>as its base</source>
        <translation>作为其基类型</translation>
    </message>
    <message>
        <source>as its item type</source>
        <translation>作为其项类型</translation>
    </message>
    <message>
        <source>as a member type</source>
        <translation>作为成员类型</translation>
    </message>
    <message>
        <source>as its head</source>
        <translation>作为其头元素</translation>
    </message>
    <message>
        <source>as its key</source>
        <translation>作为其键</translation>
    </message>
    <message>
        <source>by reference</source>
        <translation>通过引用</translation>
    </message>
    <message>
        <source>Used by</source>
        <translation>使用者</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>位于 %1</translation>
    </message>
    <message>
        <source>%1, not found</source>
        <translation>%1，未找到</translation>
    </message>
    <message>
        <source>%1, built in</source>
        <translation>%1，内置</translation>
    </message>
    <message>
        <source>%1, by reference</source>
        <translation>%1，通过引用</translation>
    </message>
    <message>
        <source>%1, global</source>
        <translation>%1，全局</translation>
    </message>
    <message>
        <source>%1, local</source>
        <translation>%1，局部</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>有效</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>未检查</translation>
    </message>
    <message>
        <source>only partly checked</source>
        <translation>仅部分检查</translation>
    </message>
    <message>
        <source>In this document</source>
        <translation>在此文档中</translation>
    </message>
    <message>
        <source>Validity</source>
        <translation>有效性</translation>
    </message>
    <message>
        <source>Declaration</source>
        <translation>声明</translation>
    </message>
    <message>
        <source>Why this type</source>
        <translation>选用此类型的原因</translation>
    </message>
    <message>
        <source>Member type</source>
        <translation>成员类型</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Defaulted</source>
        <translation>取默认值</translation>
    </message>
    <message>
        <source>yes, the value comes from the schema</source>
        <translation>是，该值来自模式</translation>
    </message>
    <message>
        <source>Nil</source>
        <translation>Nil</translation>
    </message>
    <message>
        <source>%1, fixed %2</source>
        <translation>%1，固定 %2</translation>
    </message>
    <message>
        <source>%1, default %2</source>
        <translation>%1，默认 %2</translation>
    </message>
    <message>
        <source>optional, %1</source>
        <translation>可选，%1</translation>
    </message>
    <message>
        <source>added</source>
        <translation>已添加</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>已移除</translation>
    </message>
    <message>
        <source>narrowed</source>
        <translation>已收窄</translation>
    </message>
    <message>
        <source>widened</source>
        <translation>已放宽</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>mixed with text</source>
        <translation>与文本混合</translation>
    </message>
    <message>
        <source>What its %1 changes</source>
        <translation>其%1带来的变更</translation>
    </message>
    <message>
        <source>Base, and derived type</source>
        <translation>基类型与派生类型</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>Facets and assertions</source>
        <translation>刻面和断言</translation>
    </message>
    <message>
        <source>No element, attribute or facet differs.</source>
        <translation>元素、属性和刻面均无差异。</translation>
    </message>
    <message>
        <source>No substitution groups</source>
        <translation>没有替换组</translation>
    </message>
    <message>
        <source>1 substitution group</source>
        <translation>1 个替换组</translation>
    </message>
    <message>
        <source>%1 substitution groups</source>
        <translation>%1 个替换组</translation>
    </message>
    <message>
        <source>cannot stand for %1: %2 blocks %3</source>
        <translation>不能替代 %1：%2 阻止%3</translation>
    </message>
    <message>
        <source>1 other type for xsi:type</source>
        <translation>另有 1 个类型可用于 xsi:type</translation>
    </message>
    <message>
        <source>%1 other types for xsi:type</source>
        <translation>另有 %1 个类型可用于 xsi:type</translation>
    </message>
    <message>
        <source>show fewer</source>
        <translation>收起</translation>
    </message>
    <message>
        <source>final: %1</source>
        <translation>终结：%1</translation>
    </message>
    <message>
        <source>blocks %1</source>
        <translation>阻止%1</translation>
    </message>
    <message>
        <source>No other element may stand in its place</source>
        <translation>没有其他元素可以替代它</translation>
    </message>
    <message>
        <source>No type of the schema derives from it</source>
        <translation>模式中没有类型派生自它</translation>
    </message>
    <message>
        <source>No named type of the schema derives from it</source>
        <translation>模式中没有命名类型派生自它</translation>
    </message>
    <message>
        <source>This file is read as %1, where %2 has no known meaning in %3</source>
        <translation>此文件按%1读取，其中 %2 在 %3 内没有已知含义</translation>
    </message>
    <message>
        <source>The type %1 has no counterpart today, so any text is accepted for it</source>
        <translation>类型 %1 如今没有对应项，因此接受任意文本</translation>
    </message>
    <message>
        <source>The facet %1 has no counterpart today, and is not checked</source>
        <translation>刻面 %1 如今没有对应项，不予检查</translation>
    </message>
    <message>
        <source>%1 must begin and end in the same parameter entity</source>
        <translation>%1必须在同一参数实体中开始和结束</translation>
    </message>
    <message>
        <source>The DTD gives the prefix %1 no namespace, so %2 stands in for it</source>
        <translation>DTD 未给前缀 %1 指定命名空间，因此以 %2 代替</translation>
    </message>
    <message>
        <source>The content model is nested too deeply</source>
        <translation>内容模型嵌套过深</translation>
    </message>
    <message>
        <source>%1 is listed twice</source>
        <translation>%1 列出了两次</translation>
    </message>
    <message>
        <source>The notation %1 is not declared</source>
        <translation>记法 %1 未声明</translation>
    </message>
    <message>
        <source>An element can have only one NOTATION attribute</source>
        <translation>元素只能有一个 NOTATION 属性</translation>
    </message>
    <message>
        <source>An EMPTY element cannot have a NOTATION attribute</source>
        <translation>EMPTY 元素不能有 NOTATION 属性</translation>
    </message>
    <message>
        <source>The element %1 is not declared, so no document can use it</source>
        <translation>元素 %1 未声明，任何文档都不能使用它</translation>
    </message>
    <message>
        <source>XSD cannot declare entities. Those here (%1 in all) must be declared in each instance that uses them</source>
        <translation>XSD 不能声明实体。此处的实体（共 %1 个）必须在使用它们的每个实例中声明</translation>
    </message>
    <message>
        <source>XSD lets any global element be the root, also %1</source>
        <translation>XSD 允许任何全局元素作为根，包括 %1</translation>
    </message>
    <message>
        <source>The entity %1 is declared twice</source>
        <translation>实体 %1 声明了两次</translation>
    </message>
    <message>
        <source>XSD cannot declare the entity %1. Each instance that uses it must do so</source>
        <translation>XSD 不能声明实体 %1。使用它的每个实例必须自行声明</translation>
    </message>
    <message>
        <source>This file is read as %1, which has no element %2</source>
        <translation>此文件按%1读取，其中没有元素 %2</translation>
    </message>
    <message>
        <source>%1 is the name of a built-in datatype</source>
        <translation>%1 是内置数据类型的名称</translation>
    </message>
    <message>
        <source>The include is ignored: %1 was not found</source>
        <translation>已忽略 include：未找到 %1</translation>
    </message>
    <message>
        <source>A nested element type cannot be global</source>
        <translation>嵌套的元素类型不能是全局的</translation>
    </message>
    <message>
        <source>%1 is declared as global, so it cannot be declared again here</source>
        <translation>%1 已声明为全局，不能在此再次声明</translation>
    </message>
    <message>
        <source>A content model that declares %1 cannot mention it again</source>
        <translation>声明了 %1 的内容模型不能再次提及它</translation>
    </message>
    <message>
        <source>A reference takes &apos;schemaAbbrev&apos; or &apos;schemaName&apos;, but not both</source>
        <translation>引用可带 &apos;schemaAbbrev&apos; 或 &apos;schemaName&apos;，但不能兼有</translation>
    </message>
    <message>
        <source>The schema of %1 is not imported</source>
        <translation>%1 所在的模式未导入</translation>
    </message>
    <message>
        <source>There is no %1 named %2</source>
        <translation>没有名为 %2 的 %1</translation>
    </message>
    <message>
        <source>%1 is not exported by its schema, or not imported by this one</source>
        <translation>%1 未被其模式导出，或未被本模式导入</translation>
    </message>
    <message>
        <source>XSD has no &apos;all&apos; group that can stand here, so its members may come any number of times</source>
        <translation>XSD 的 &apos;all&apos; 组不能出现在此处，因此其成员可出现任意次</translation>
    </message>
    <message>
        <source>The archetype %1 would refine itself</source>
        <translation>原型 %1 会细化其自身</translation>
    </message>
    <message>
        <source>The archetype %1 is closed, so it cannot be refined</source>
        <translation>原型 %1 是封闭的，不能细化</translation>
    </message>
    <message>
        <source>The attribute %1 is acquired from two unrelated archetypes</source>
        <translation>属性 %1 来自两个互不相关的原型</translation>
    </message>
    <message>
        <source>Content models can be merged only if all are element-only, or all are mixed</source>
        <translation>内容模型只有全为纯元素或全为混合时才能合并</translation>
    </message>
    <message>
        <source>The element %1 is in two of the content models that are merged</source>
        <translation>元素 %1 出现在两个被合并的内容模型中</translation>
    </message>
    <message>
        <source>The attribute %1 is declared twice</source>
        <translation>属性 %1 声明了两次</translation>
    </message>
    <message>
        <source>A %1 that belongs to no element is left out</source>
        <translation>不属于任何元素的 %1 已省略</translation>
    </message>
    <message>
        <source>An attribute that belongs to no element is left out</source>
        <translation>不属于任何元素的属性已省略</translation>
    </message>
    <message>
        <source>No element %1 is declared</source>
        <translation>未声明元素 %1</translation>
    </message>
    <message>
        <source>In XSchema, %1 needs at least two members</source>
        <translation>在 XSchema 中，%1 至少需要两个成员</translation>
    </message>
    <message>
        <source>In XSchema, the types Notation and Enumerated need an &apos;Enumeration&apos;, and no other takes one</source>
        <translation>在 XSchema 中，Notation 和 Enumerated 类型需要 &apos;Enumeration&apos;，其他类型则不能有</translation>
    </message>
    <message>
        <source>A DTD cannot tell two elements named %1 apart by their namespaces. This one is left out</source>
        <translation>DTD 无法按命名空间区分两个名为 %1 的元素。此元素已省略</translation>
    </message>
    <message>
        <source>A DTD has no place for the &apos;More&apos; of %1</source>
        <translation>DTD 无法容纳 %1 的 &apos;More&apos;</translation>
    </message>
    <message>
        <source>XSchema must declare %1, so it is declared as empty</source>
        <translation>XSchema 必须声明 %1，因此将其声明为空</translation>
    </message>
    <message>
        <source>XSchema cannot declare the parsed entity %1</source>
        <translation>XSchema 不能声明已解析实体 %1</translation>
    </message>
    <message>
        <source>No document can start with %1, which is abstract</source>
        <translation>%1 是抽象的，任何文档都不能以它开始</translation>
    </message>
    <message>
        <source>No document can satisfy %1: its required content never ends, or is abstract with nothing to stand in</source>
        <translation>没有文档能满足 %1：其必需内容永不终止，或是抽象的且无可替代项</translation>
    </message>
    <message>
        <source>No valid sample of %1 was found. %2</source>
        <translation>未找到 %1 的有效样例。%2</translation>
    </message>
    <message>
        <source>The element %1 can have only one declaration, which now allows what any of them does</source>
        <translation>元素 %1 只能有一个声明，该声明现在允许原各声明所允许的一切</translation>
    </message>
    <message>
        <source>Whether %1 is nillable, its default or fixed value and its alternatives are left out</source>
        <translation>%1 是否可为 nil、其默认值或固定值及备选类型均已省略</translation>
    </message>
    <message>
        <source>The identity constraint is left out</source>
        <translation>标识约束已省略</translation>
    </message>
    <message>
        <source>The attribute wildcard is left out</source>
        <translation>属性通配符已省略</translation>
    </message>
    <message>
        <source>The assertion is left out</source>
        <translation>断言已省略</translation>
    </message>
    <message>
        <source>An instance cannot choose %1 with xsi:type</source>
        <translation>实例不能用 xsi:type 选择 %1</translation>
    </message>
    <message>
        <source>Values are no longer checked against %1</source>
        <translation>不再按 %1 检查值</translation>
    </message>
    <message>
        <source>Because of a wildcard, the content becomes any declared elements in any order</source>
        <translation>由于存在通配符，内容变为任意顺序的任意已声明元素</translation>
    </message>
    <message>
        <source>In mixed content, the order and number of the children are left open</source>
        <translation>在混合内容中，子元素的顺序和数量不受限制</translation>
    </message>
    <message>
        <source>The members of the &apos;all&apos; group may now come any number of times</source>
        <translation>&apos;all&apos; 组的成员现在可出现任意次</translation>
    </message>
    <message>
        <source>The bounds become &apos;one or more&apos; or &apos;any number&apos;</source>
        <translation>界限变为“一次或多次”或“任意次”</translation>
    </message>
    <message>
        <source>A required attribute cannot also be fixed, so any value is allowed</source>
        <translation>必需属性不能同时是固定的，因此允许任意值</translation>
    </message>
    <message>
        <source>The test is not valid XPath: %1 (%2)</source>
        <translation>测试不是有效的 XPath：%1（%2）</translation>
    </message>
    <message>
        <source>For no namespace, leave the attribute out</source>
        <translation>若无命名空间，请省略该属性</translation>
    </message>
    <message>
        <source>Name at least one namespace</source>
        <translation>请至少指定一个命名空间</translation>
    </message>
    <message>
        <source>%1 cannot be empty. %2</source>
        <translation>%1 不能为空。%2</translation>
    </message>
    <message>
        <source>%1 is not allowed in %2. %3</source>
        <translation>%2 中不允许 %1。%3</translation>
    </message>
    <message>
        <source>It must stand alone</source>
        <translation>它必须单独出现</translation>
    </message>
    <message>
        <source>It is not a URI</source>
        <translation>它不是 URI</translation>
    </message>
    <message>
        <source>Write the name without a prefix</source>
        <translation>名称请不要带前缀</translation>
    </message>
    <message>
        <source>A name starts with a letter or &apos;_&apos;, and goes on with letters, digits, &apos;-&apos;, &apos;_&apos; and &apos;.&apos;</source>
        <translation>名称以字母或 &apos;_&apos; 开头，后跟字母、数字、&apos;-&apos;、&apos;_&apos; 和 &apos;.&apos;</translation>
    </message>
    <message>
        <source>Expected a name, with or without a prefix</source>
        <translation>应为名称，可带或不带前缀</translation>
    </message>
    <message>
        <source>The prefix %1 is not declared: add xmlns:%2=&quot;…&quot; to the schema element</source>
        <translation>前缀 %1 未声明：请在 schema 元素上添加 xmlns:%2=&quot;…&quot;</translation>
    </message>
    <message>
        <source>Being in several substitution groups needs XSD 1.1</source>
        <translation>属于多个替换组需要 XSD 1.1</translation>
    </message>
    <message>
        <source>Expected a whole number from 0 up, or &apos;unbounded&apos;</source>
        <translation>应为不小于 0 的整数或 &apos;unbounded&apos;</translation>
    </message>
    <message>
        <source>Expected a whole number from 0 up</source>
        <translation>应为不小于 0 的整数</translation>
    </message>
    <message>
        <source>Did you mean %1?</source>
        <translation>是否指 %1？</translation>
    </message>
    <message>
        <source>Expected %1</source>
        <translation>应为 %1</translation>
    </message>
    <message>
        <source>The attribute group %1 contains itself</source>
        <translation>属性组 %1 包含其自身</translation>
    </message>
    <message>
        <source>The base type already has the attribute %1, and an extension cannot declare it again</source>
        <translation>基类型已有属性 %1，扩展不能再次声明</translation>
    </message>
    <message>
        <source>The attribute %1 is declared twice for %2</source>
        <translation>属性 %1 为 %2 声明了两次</translation>
    </message>
    <message>
        <source>The first is declared here</source>
        <translation>第一个在此声明</translation>
    </message>
    <message>
        <source>The second is declared here</source>
        <translation>第二个在此声明</translation>
    </message>
    <message>
        <source>The type %1 would be derived from itself</source>
        <translation>类型 %1 会派生自其自身</translation>
    </message>
    <message>
        <source>%1 is a simple type, which a complex type can only extend. To narrow its values, define a simple type and extend that</source>
        <translation>%1 是简单类型，复杂类型只能扩展它。若要收窄其值，请定义一个简单类型再扩展该类型</translation>
    </message>
    <message>
        <source>%1 does not have simple content: derive from it with complexContent</source>
        <translation>%1 没有简单内容：请用 complexContent 派生</translation>
    </message>
    <message>
        <source>%1 has mixed content, so the restriction needs a simpleType child</source>
        <translation>%1 有混合内容，因此限制需要 simpleType 子元素</translation>
    </message>
    <message>
        <source>The content of %1 is anySimpleType, which cannot be restricted without a simpleType child</source>
        <translation>%1 的内容是 anySimpleType，没有 simpleType 子元素就无法限制</translation>
    </message>
    <message>
        <source>%1 is a simple type: extend it with simpleContent</source>
        <translation>%1 是简单类型：请用 simpleContent 扩展</translation>
    </message>
    <message>
        <source>%1 has simple content, to which only attributes can be added: extend it with simpleContent</source>
        <translation>%1 有简单内容，只能添加属性：请用 simpleContent 扩展</translation>
    </message>
    <message>
        <source>%1 is mixed, so its extension needs mixed=&quot;true&quot; too</source>
        <translation>%1 是混合的，因此其扩展也需要 mixed=&quot;true&quot;</translation>
    </message>
    <message>
        <source>%1 is not mixed, so its extension cannot be</source>
        <translation>%1 不是混合的，因此其扩展也不能是</translation>
    </message>
    <message>
        <source>Extending %1 would put an &apos;all&apos; group in a sequence with other content, which is not allowed</source>
        <translation>扩展 %1 会把 &apos;all&apos; 组与其他内容放入同一序列，这是不允许的</translation>
    </message>
    <message>
        <source>Extending the &apos;all&apos; group of %1 needs XSD 1.1</source>
        <translation>扩展 %1 的 &apos;all&apos; 组需要 XSD 1.1</translation>
    </message>
    <message>
        <source>The &apos;all&apos; group here must have the same minOccurs as that of %1</source>
        <translation>此处 &apos;all&apos; 组的 minOccurs 必须与 %1 的相同</translation>
    </message>
    <message>
        <source>%1 has interleaved open content, which an extension cannot narrow to a suffix</source>
        <translation>%1 有交错式开放内容，扩展不能将其收窄为后缀式</translation>
    </message>
    <message>
        <source>no target namespace</source>
        <translation>空的目标命名空间</translation>
    </message>
    <message>
        <source>the target namespace %1</source>
        <translation>目标命名空间 %1</translation>
    </message>
    <message>
        <source>The hint is ignored: %1</source>
        <translation>已忽略该提示：%1</translation>
    </message>
    <message>
        <source>The hint promises %1, but %2 has %3</source>
        <translation>提示声称是%1，但 %2 具有%3</translation>
    </message>
    <message>
        <source>The schema has too many documents</source>
        <translation>模式的文档过多</translation>
    </message>
    <message>
        <source>%1 redefines this document in turn, so neither can come first</source>
        <translation>%1 又重定义了本文档，因此两者都不能在先</translation>
    </message>
    <message>
        <source>%1 is overridden twice</source>
        <translation>%1 被覆盖了两次</translation>
    </message>
    <message>
        <source>Nothing can be redefined: %1</source>
        <translation>无法重定义任何内容：%1</translation>
    </message>
    <message>
        <source>%1 has %2, but this document has %3. For another namespace, use an import</source>
        <translation>%1 具有%2，但本文档具有%3。对于其他命名空间，请使用 import</translation>
    </message>
    <message>
        <source>Its target namespace is set here</source>
        <translation>其目标命名空间在此设置</translation>
    </message>
    <message>
        <source>A document cannot import its own target namespace: use an include</source>
        <translation>文档不能导入自己的目标命名空间：请使用 include</translation>
    </message>
    <message>
        <source>The import needs a &apos;namespace&apos;. For a document that has no target namespace, like this one, use an include</source>
        <translation>import 需要 &apos;namespace&apos;。对于像本文档这样没有目标命名空间的文档，请使用 include</translation>
    </message>
    <message>
        <source>%1 has %2, but the import expects %3</source>
        <translation>%1 具有%2，但 import 期望%3</translation>
    </message>
    <message>
        <source>The imported schema is here</source>
        <translation>导入的模式在此</translation>
    </message>
    <message>
        <source>The %1 is ignored: %2</source>
        <translation>已忽略 %1：%2</translation>
    </message>
    <message>
        <source>%1 has no effect. %2</source>
        <translation>%1 不起作用。%2</translation>
    </message>
    <message>
        <source>%1 is not a version number, such as 1.1</source>
        <translation>%1 不是 1.1 这样的版本号</translation>
    </message>
    <message>
        <source>%1 is not a name with a declared prefix</source>
        <translation>%1 不是带已声明前缀的名称</translation>
    </message>
    <message>
        <source>This definition is too large once its references are expanded</source>
        <translation>此定义展开引用后过大</translation>
    </message>
    <message>
        <source>Definitions are built on each other too deeply</source>
        <translation>定义之间的依赖层次过深</translation>
    </message>
    <message>
        <source>Through %1, the element %2 would be in its own substitution group</source>
        <translation>通过 %1，元素 %2 会属于其自身的替换组</translation>
    </message>
    <message>
        <source>%1 is already defined or redefined outside the document that this redefines</source>
        <translation>%1 已在被重定义文档之外定义或重定义</translation>
    </message>
    <message>
        <source>That definition is here</source>
        <translation>该定义在此</translation>
    </message>
    <message>
        <source>The redefined document has no %1 named %2</source>
        <translation>被重定义的文档中没有名为 %2 的%1</translation>
    </message>
    <message>
        <source>A redefined type must be derived from its original: its &apos;base&apos; must be %1</source>
        <translation>重定义的类型必须派生自原类型：其 &apos;base&apos; 必须是 %1</translation>
    </message>
    <message>
        <source>%1 is a keyref, but &apos;refer&apos; must name a key or a unique constraint</source>
        <translation>%1 是 keyref，但 &apos;refer&apos; 必须指向键或唯一性约束</translation>
    </message>
    <message>
        <source>A keyref needs as many fields as its key: this one has %1, and %2 has %3</source>
        <translation>keyref 的字段数必须与其键相同：此处有 %1 个，而 %2 有 %3 个</translation>
    </message>
    <message>
        <source>%1 can refer only to a constraint of its own kind</source>
        <translation>%1 只能引用同类约束</translation>
    </message>
    <message>
        <source>This is not a schema: its root is %1, where a schema has &apos;schema&apos;</source>
        <translation>这不是模式：其根是 %1，而模式的根应为 &apos;schema&apos;</translation>
    </message>
    <message>
        <source>%1 is in no namespace, but must be in &apos;%2&apos;</source>
        <translation>%1 不属于任何命名空间，但必须属于 &apos;%2&apos;</translation>
    </message>
    <message>
        <source>%1 is in the namespace %2, but must be in &apos;%3&apos;</source>
        <translation>%1 属于命名空间 %2，但必须属于 &apos;%3&apos;</translation>
    </message>
    <message>
        <source>A top-level %1 cannot have %2: that belongs where it is used</source>
        <translation>顶层 %1 不能有 %2：它应写在使用处</translation>
    </message>
    <message>
        <source>Only a top-level %1 can have %2</source>
        <translation>只有顶层 %1 才能有 %2</translation>
    </message>
    <message>
        <source>%1 cannot have %2 directly in a named group: put it on the references to the group</source>
        <translation>直接位于命名组中的 %1 不能有 %2：请将其写在对该组的引用上</translation>
    </message>
    <message>
        <source>%1 cannot have the attribute %2. %3</source>
        <translation>%1 不能有属性 %2。%3</translation>
    </message>
    <message>
        <source>%1 cannot stand in %2</source>
        <translation>%1 不能出现在 %2 中</translation>
    </message>
    <message>
        <source>%1, because it is not in the XSD namespace: give it the same prefix</source>
        <translation>%1，因为它不在 XSD 命名空间中：请使用相同的前缀</translation>
    </message>
    <message>
        <source>%1. Elements of other namespaces belong in an annotation&apos;s appinfo</source>
        <translation>%1。其他命名空间的元素应放在 annotation 的 appinfo 中</translation>
    </message>
    <message>
        <source>%1 cannot stand directly in %2: put it inside %3</source>
        <translation>%1 不能直接出现在 %2 中：请将其放入 %3</translation>
    </message>
    <message>
        <source>XSD has no element %1. %2</source>
        <translation>XSD 没有元素 %1。%2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>%1 can have only one %2</source>
        <translation>%1 只能有一个 %2</translation>
    </message>
    <message>
        <source>%1 cannot have both %2 and %3</source>
        <translation>%1 不能同时有 %2 和 %3</translation>
    </message>
    <message>
        <source>%1. What the type adds belongs in its extension or restriction</source>
        <translation>%1。类型添加的内容应放在其 extension 或 restriction 中</translation>
    </message>
    <message>
        <source>%1 needs a child: %2</source>
        <translation>%1 需要子元素：%2</translation>
    </message>
    <message>
        <source>This is an &apos;all&apos; group, which cannot stand inside a sequence or a choice</source>
        <translation>这是 &apos;all&apos; 组，不能出现在序列或选择中</translation>
    </message>
    <message>
        <source>An &apos;all&apos; group can refer only to other &apos;all&apos; groups</source>
        <translation>&apos;all&apos; 组只能引用其他 &apos;all&apos; 组</translation>
    </message>
    <message>
        <source>A group inside an &apos;all&apos; group must occur exactly once</source>
        <translation>&apos;all&apos; 组内的组必须恰好出现一次</translation>
    </message>
    <message>
        <source>Repeating an element of an &apos;all&apos; group needs XSD 1.1</source>
        <translation>重复 &apos;all&apos; 组中的元素需要 XSD 1.1</translation>
    </message>
    <message>
        <source>A redefined group must hold its original exactly once: remove the bounds</source>
        <translation>重定义的组必须恰好包含原组一次：请移除界限</translation>
    </message>
    <message>
        <source>The group %1 contains itself. Only an element can make a model recursive</source>
        <translation>组 %1 包含其自身。只有元素才能使模型递归</translation>
    </message>
    <message>
        <source>The maxOccurs of an &apos;all&apos; group must be 1</source>
        <translation>&apos;all&apos; 组的 maxOccurs 必须是 1</translation>
    </message>
    <message>
        <source>&apos;//&apos; is allowed only at the start, as &apos;.//&apos;</source>
        <translation>&apos;//&apos; 只能以 &apos;.//&apos; 的形式出现在开头</translation>
    </message>
    <message>
        <source>The path is relative to the element: remove this &apos;/&apos;</source>
        <translation>路径是相对于元素的：请移除此 &apos;/&apos;</translation>
    </message>
    <message>
        <source>A selector or field cannot have a predicate</source>
        <translation>选择器或字段不能有谓词</translation>
    </message>
    <message>
        <source>A selector or field can only go down, never to the parent</source>
        <translation>选择器或字段只能向下，不能指向父元素</translation>
    </message>
    <message>
        <source>The path ends where a name is expected</source>
        <translation>路径在应为名称的位置结束</translation>
    </message>
    <message>
        <source>%1 is not allowed here: a path has only names, &apos;*&apos;, &apos;.&apos; and &apos;@&apos;, joined by &apos;/&apos; and &apos;|&apos;</source>
        <translation>此处不允许 %1：路径只含名称、&apos;*&apos;、&apos;.&apos; 和 &apos;@&apos;，以 &apos;/&apos; 和 &apos;|&apos; 连接</translation>
    </message>
    <message>
        <source>Nothing can follow an attribute in a path</source>
        <translation>路径中属性之后不能再有内容</translation>
    </message>
    <message>
        <source>A selector picks elements; attributes belong in a field</source>
        <translation>选择器用于选取元素；属性应写在字段中</translation>
    </message>
    <message>
        <source>The prefix %1 is not declared</source>
        <translation>前缀 %1 未声明</translation>
    </message>
    <message>
        <source>A local declaration can be in another namespace only where it restricts a type that has it</source>
        <translation>局部声明只有在限制含有它的类型时才能属于其他命名空间</translation>
    </message>
    <message>
        <source>Another %1 is already named %2</source>
        <translation>已有另一个%1名为 %2</translation>
    </message>
    <message>
        <source>%1: it would be in %2, which this document does not import</source>
        <translation>%1：它会属于%2，而本文档未导入</translation>
    </message>
    <message>
        <source>The type %1 needs XSD 1.1</source>
        <translation>类型 %1 需要 XSD 1.1</translation>
    </message>
    <message>
        <source>%1, probably because a document for its namespace was not loaded</source>
        <translation>%1，可能是因为未加载其命名空间的文档</translation>
    </message>
    <message>
        <source>No document was loaded for this</source>
        <translation>未为此加载任何文档</translation>
    </message>
    <message>
        <source>There is one in %1, which has no prefix here</source>
        <translation>%1 中有一个，但此处没有对应的前缀</translation>
    </message>
    <message>
        <source>%1 in %2. %3</source>
        <translation>%1（位于%2）。%3</translation>
    </message>
    <message>
        <source>%1: that name belongs to %2</source>
        <translation>%1：该名称属于 %2</translation>
    </message>
    <message>
        <source>%1. Did you mean %2?</source>
        <translation>%1。是否指 %2？</translation>
    </message>
    <message>
        <source>add an import without a &apos;namespace&apos;</source>
        <translation>请添加不带 &apos;namespace&apos; 的 import</translation>
    </message>
    <message>
        <source>add an import with namespace=&quot;%1&quot;</source>
        <translation>请添加带 namespace=&quot;%1&quot; 的 import</translation>
    </message>
    <message>
        <source>%1 is in %2, which this document does not import: %3</source>
        <translation>%1 属于%2，而本文档未导入：%3</translation>
    </message>
    <message>
        <source>A redefined group may refer to its original only once</source>
        <translation>重定义的组只能引用原组一次</translation>
    </message>
    <message>
        <source>%1 is a complex type, but only a simple type can stand here</source>
        <translation>%1 是复杂类型，但此处只能用简单类型</translation>
    </message>
    <message>
        <source>global element</source>
        <translation>全局元素</translation>
    </message>
    <message>
        <source>global attribute</source>
        <translation>全局属性</translation>
    </message>
    <message>
        <source>group</source>
        <translation>组</translation>
    </message>
    <message>
        <source>attribute group</source>
        <translation>属性组</translation>
    </message>
    <message>
        <source>notation</source>
        <translation>记法</translation>
    </message>
    <message>
        <source>identity constraint</source>
        <translation>标识约束</translation>
    </message>
    <message>
        <source>%1 cannot have both %2 and %3: remove one</source>
        <translation>%1 不能同时有 %2 和 %3：请移除一个</translation>
    </message>
    <message>
        <source>%1 cannot have both a %2 attribute and a %3 child: remove one</source>
        <translation>%1 不能同时有 %2 属性和 %3 子元素：请移除一个</translation>
    </message>
    <message>
        <source>%1 needs a type: name one in %2, or define one inside it</source>
        <translation>%1 需要类型：请在 %2 中指定，或在其内部定义</translation>
    </message>
    <message>
        <source>%1 needs a &apos;name&apos; or a &apos;ref&apos;</source>
        <translation>%1 需要 &apos;name&apos; 或 &apos;ref&apos;</translation>
    </message>
    <message>
        <source>%1 cannot stand beside &apos;ref&apos;: it belongs on the declaration referred to</source>
        <translation>%1 不能与 &apos;ref&apos; 并用：它应写在被引用的声明上</translation>
    </message>
    <message>
        <source>%1 cannot stand in a reference: it belongs in the declaration referred to</source>
        <translation>%1 不能出现在引用中：它应写在被引用的声明中</translation>
    </message>
    <message>
        <source>minOccurs is %1, but maxOccurs is 1 unless it is given: add maxOccurs</source>
        <translation>minOccurs 为 %1，而未给出的 maxOccurs 为 1：请添加 maxOccurs</translation>
    </message>
    <message>
        <source>maxOccurs is 0, but minOccurs is 1 unless it is given: add minOccurs=&quot;0&quot;</source>
        <translation>maxOccurs 为 0，而未给出的 minOccurs 为 1：请添加 minOccurs=&quot;0&quot;</translation>
    </message>
    <message>
        <source>minOccurs (%1) is greater than maxOccurs (%2)</source>
        <translation>minOccurs（%1）大于 maxOccurs（%2）</translation>
    </message>
    <message>
        <source>Only the last alternative may lack a &apos;test&apos;</source>
        <translation>只有最后一个备选类型可以没有 &apos;test&apos;</translation>
    </message>
    <message>
        <source>Only an optional attribute can have a default, but this one is %1</source>
        <translation>只有可选属性才能有默认值，但此属性是 %1</translation>
    </message>
    <message>
        <source>A prohibited attribute cannot have a fixed value</source>
        <translation>被禁止的属性不能有固定值</translation>
    </message>
    <message>
        <source>A type with simple content cannot be mixed</source>
        <translation>简单内容的类型不能是混合的</translation>
    </message>
    <message>
        <source>&apos;mixed&apos; here contradicts &apos;mixed&apos; on %1</source>
        <translation>此处的 &apos;mixed&apos; 与 %1 上的 &apos;mixed&apos; 矛盾</translation>
    </message>
    <message>
        <source>Open content of mode &apos;none&apos; takes no wildcard</source>
        <translation>方式为 &apos;none&apos; 的开放内容不能带通配符</translation>
    </message>
    <message>
        <source>%1 needs an &apos;any&apos; child that says what it admits</source>
        <translation>%1 需要 &apos;any&apos; 子元素来说明允许的内容</translation>
    </message>
    <message>
        <source>In a restriction, %1 must be followed by a content model, if only an empty sequence</source>
        <translation>在限制中，%1 之后必须有内容模型，哪怕只是空序列</translation>
    </message>
    <message>
        <source>%1 needs members: name them in &apos;memberTypes&apos;, or define them inside it</source>
        <translation>%1 需要成员：请在 &apos;memberTypes&apos; 中指定，或在其内部定义</translation>
    </message>
    <message>
        <source>%1 needs a &apos;name&apos;</source>
        <translation>%1 需要 &apos;name&apos;</translation>
    </message>
    <message>
        <source>%1 needs a &apos;selector&apos; child and at least one &apos;field&apos; child</source>
        <translation>%1 需要一个 &apos;selector&apos; 子元素和至少一个 &apos;field&apos; 子元素</translation>
    </message>
    <message>
        <source>%1 needs &apos;refer&apos; to name its key</source>
        <translation>%1 需要用 &apos;refer&apos; 指定其键</translation>
    </message>
    <message>
        <source>%1 needs a &apos;public&apos; or a &apos;system&apos; identifier</source>
        <translation>%1 需要 &apos;public&apos; 或 &apos;system&apos; 标识符</translation>
    </message>
    <message>
        <source>The type %1 would be built on itself</source>
        <translation>类型 %1 会基于其自身构建</translation>
    </message>
    <message>
        <source>Text cannot stand in %1. Put it in a comment, or in an annotation&apos;s documentation</source>
        <translation>%1 中不能有文本。请将其放入注释或 annotation 的 documentation 中</translation>
    </message>
    <message>
        <source>%1 on %2 needs XSD 1.1</source>
        <translation>%2 上的 %1 需要 XSD 1.1</translation>
    </message>
    <message>
        <source>The id %1 is used twice</source>
        <translation>id %1 使用了两次</translation>
    </message>
    <message>
        <source>It is first used here</source>
        <translation>首次在此使用</translation>
    </message>
    <message>
        <source>The attributes of %1 are written without a prefix</source>
        <translation>%1 的属性不带前缀</translation>
    </message>
    <message>
        <source>%1 is not a language tag, such as &apos;en&apos; or &apos;pt-BR&apos;</source>
        <translation>%1 不是 &apos;en&apos; 或 &apos;pt-BR&apos; 这样的语言标签</translation>
    </message>
    <message>
        <source>%1 needs the attribute %2 here</source>
        <translation>%1 在此需要属性 %2</translation>
    </message>
    <message>
        <source>An annotation cannot hold another</source>
        <translation>annotation 不能包含另一个 annotation</translation>
    </message>
    <message>
        <source>%1 can have one annotation, and only as its first child</source>
        <translation>%1 只能有一个 annotation，且必须是第一个子元素</translation>
    </message>
    <message>
        <source>%1 in %2 needs XSD 1.1</source>
        <translation>%2 中的 %1 需要 XSD 1.1</translation>
    </message>
    <message>
        <source>The other is here</source>
        <translation>另一个在此</translation>
    </message>
    <message>
        <source>%1 must come before %2</source>
        <translation>%1 必须位于 %2 之前</translation>
    </message>
    <message>
        <source>Move it before this</source>
        <translation>请将其移到此处之前</translation>
    </message>
    <message>
        <source>%1 cannot be excluded, because the wildcard does not allow its namespace</source>
        <translation>无法排除 %1，因为通配符不允许其命名空间</translation>
    </message>
    <message>
        <source>Together the attribute wildcards here allow %1, which XSD 1.0 cannot express</source>
        <translation>此处的属性通配符合起来允许%1，XSD 1.0 无法表达</translation>
    </message>
    <message>
        <source>One wildcard is here</source>
        <translation>一个通配符在此</translation>
    </message>
    <message>
        <source>the type of %1</source>
        <translation>%1 的类型</translation>
    </message>
    <message>
        <source>the content of %1</source>
        <translation>%1 的内容</translation>
    </message>
    <message>
        <source>a type within %1</source>
        <translation>%1 内的类型</translation>
    </message>
    <message>
        <source>unique constraint %1</source>
        <translation>唯一性约束 %1</translation>
    </message>
    <message>
        <source>key %1</source>
        <translation>键 %1</translation>
    </message>
    <message>
        <source>keyref %1</source>
        <translation>键引用 %1</translation>
    </message>
    <message>
        <source>an &apos;all&apos; group</source>
        <translation>&apos;all&apos; 组</translation>
    </message>
    <message>
        <source>a choice</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>a sequence</source>
        <translation>序列</translation>
    </message>
    <message>
        <source>attribute %1</source>
        <translation>属性 %1</translation>
    </message>
    <message>
        <source>type %1</source>
        <translation>类型 %1</translation>
    </message>
    <message>
        <source>group %1</source>
        <translation>组 %1</translation>
    </message>
    <message>
        <source>attribute group %1</source>
        <translation>属性组 %1</translation>
    </message>
    <message>
        <source>notation %1</source>
        <translation>记法 %1</translation>
    </message>
    <message>
        <source>a wildcard for %1</source>
        <translation>针对%1的通配符</translation>
    </message>
    <message>
        <source>assertion %1</source>
        <translation>断言 %1</translation>
    </message>
    <message>
        <source>an alternative of %1</source>
        <translation>%1 的备选类型</translation>
    </message>
    <message>
        <source>any named namespace</source>
        <translation>任何有名称的命名空间</translation>
    </message>
    <message>
        <source>any namespace</source>
        <translation>任何命名空间</translation>
    </message>
    <message>
        <source>an empty list of namespaces</source>
        <translation>空的命名空间列表</translation>
    </message>
    <message>
        <source>a namespace other than %1</source>
        <translation>%1 以外的命名空间</translation>
    </message>
    <message>
        <source>%1 or no namespace</source>
        <translation>%1 或无命名空间</translation>
    </message>
    <message>
        <source>DTD</source>
        <translation>DTD</translation>
    </message>
    <message>
        <source>XSchema</source>
        <translation>XSchema</translation>
    </message>
    <message>
        <source>the draft of May 1999</source>
        <translation>1999 年 5 月草案</translation>
    </message>
    <message>
        <source>the drafts of late 1999</source>
        <translation>1999 年末的草案</translation>
    </message>
    <message>
        <source>the draft of April 2000</source>
        <translation>2000 年 4 月草案</translation>
    </message>
    <message>
        <source>the draft of October 2000</source>
        <translation>2000 年 10 月草案</translation>
    </message>
    <message>
        <source>XSD</source>
        <translation>XSD</translation>
    </message>
    <message>
        <source>%1 is in several namespaces: write %2</source>
        <translation>%1 存在于多个命名空间中：请写作 %2</translation>
    </message>
    <message>
        <source>The schema has no global component %1</source>
        <translation>模式中没有全局组件 %1</translation>
    </message>
    <message>
        <source>%1 blocks extension</source>
        <translation>%1 阻止扩展</translation>
    </message>
    <message>
        <source>%1 blocks restriction</source>
        <translation>%1 阻止限制</translation>
    </message>
    <message>
        <source>it is abstract</source>
        <translation>它是抽象的</translation>
    </message>
    <message>
        <source>XSD patterns have no word boundaries such as %1</source>
        <translation>XSD 正则模式没有 %1 这样的单词边界</translation>
    </message>
    <message>
        <source>XSD patterns have no anchors such as %1: they always match the whole value</source>
        <translation>XSD 正则模式没有 %1 这样的锚点：它们总是匹配整个值</translation>
    </message>
    <message>
        <source>XSD patterns have no back-references such as %1</source>
        <translation>XSD 正则模式没有 %1 这样的反向引用</translation>
    </message>
    <message>
        <source>XSD patterns have no numeric escapes such as %1: write a character reference, like &amp;#xE9;</source>
        <translation>XSD 正则模式没有 %1 这样的数字转义：请写字符引用，如 &amp;#xE9;</translation>
    </message>
    <message>
        <source>%1 is not an escape in XSD patterns: write [$] for a dollar sign</source>
        <translation>%1 在 XSD 正则模式中不是转义：美元符号请写作 [$]</translation>
    </message>
    <message>
        <source>%1 is not an escape in XSD patterns: write %2 without the backslash</source>
        <translation>%1 在 XSD 正则模式中不是转义：请去掉反斜杠写作 %2</translation>
    </message>
    <message>
        <source>%1 is not an escape in XSD patterns: write \\ for a backslash</source>
        <translation>%1 在 XSD 正则模式中不是转义：反斜杠请写作 \\</translation>
    </message>
    <message>
        <source>%1; did you mean %2?</source>
        <translation>%1；是否指 %2？</translation>
    </message>
    <message>
        <source>%1 is neither a Unicode category such as Lu nor a block such as IsBasicLatin</source>
        <translation>%1 既不是 Lu 这样的 Unicode 类别，也不是 IsBasicLatin 这样的区块</translation>
    </message>
    <message>
        <source>%1 is not a Unicode block</source>
        <translation>%1 不是 Unicode 区块</translation>
    </message>
    <message>
        <source>%1 is not a known Unicode block, so it matches every character</source>
        <translation>%1 不是已知的 Unicode 区块，因此匹配所有字符</translation>
    </message>
    <message>
        <source>%1 needs a name in braces, as in \p{Lu}</source>
        <translation>%1 需要花括号中的名称，如 \p{Lu}</translation>
    </message>
    <message>
        <source>%1 is never closed with &apos;}&apos;</source>
        <translation>%1 未以 &apos;}&apos; 闭合</translation>
    </message>
    <message>
        <source>nothing follows the last backslash: write \\ for a backslash</source>
        <translation>最后的反斜杠之后没有内容：反斜杠请写作 \\</translation>
    </message>
    <message>
        <source>a hyphen at either end of the range %1 must be written \-</source>
        <translation>范围 %1 两端的连字符必须写作 \-</translation>
    </message>
    <message>
        <source>the range %1 must end in a single character: write \- for a hyphen</source>
        <translation>范围 %1 必须以单个字符结束：连字符请写作 \-</translation>
    </message>
    <message>
        <source>the range %1 runs backwards: swap its ends, or write \- for a hyphen</source>
        <translation>范围 %1 是倒序的：请交换两端，或将连字符写作 \-</translation>
    </message>
    <message>
        <source>XSD patterns have no classes such as [:alpha:]: use \p{L}, \d or a range</source>
        <translation>XSD 正则模式没有 [:alpha:] 这样的类：请使用 \p{L}、\d 或范围</translation>
    </message>
    <message>
        <source>&apos;[&apos; must be written \[ inside a character class</source>
        <translation>字符类中的 &apos;[&apos; 必须写作 \[</translation>
    </message>
    <message>
        <source>in XSD 1.0 a hyphen must be written \- unless it is first or last in its class</source>
        <translation>在 XSD 1.0 中，连字符除非位于类的首尾，否则必须写作 \-</translation>
    </message>
    <message>
        <source>a character class needs at least one character: write \[ and \] for brackets</source>
        <translation>字符类至少需要一个字符：方括号请写作 \[ 和 \]</translation>
    </message>
    <message>
        <source>&apos;[&apos; is never closed with &apos;]&apos;: write \[ for a bracket</source>
        <translation>&apos;[&apos; 未以 &apos;]&apos; 闭合：方括号请写作 \[</translation>
    </message>
    <message>
        <source>a subtraction must come last in its class, as in [a-z-[aeiou]]</source>
        <translation>差集必须位于类的最后，如 [a-z-[aeiou]]</translation>
    </message>
    <message>
        <source>a tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>a line break</source>
        <translation>换行符</translation>
    </message>
    <message>
        <source>a carriage return</source>
        <translation>回车符</translation>
    </message>
    <message>
        <source>a digit</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>any character but a line break</source>
        <translation>换行符以外的任意字符</translation>
    </message>
    <message>
        <source>white space</source>
        <translation>空白</translation>
    </message>
    <message>
        <source>any character but white space</source>
        <translation>空白以外的任意字符</translation>
    </message>
    <message>
        <source>a letter, digit or symbol (\w leaves out all punctuation, even &apos;_&apos;)</source>
        <translation>字母、数字或符号（\w 不含任何标点，包括 &apos;_&apos;）</translation>
    </message>
    <message>
        <source>a character that matches %1</source>
        <translation>匹配 %1 的字符</translation>
    </message>
    <message>
        <source>the end of the value</source>
        <translation>值的结尾</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>the pattern needs a character of a class that is empty</source>
        <translation>正则模式需要一个来自空字符类的字符</translation>
    </message>
    <message>
        <source>the value is empty, but must start with %1</source>
        <translation>值为空，但必须以 %1 开头</translation>
    </message>
    <message>
        <source>the value ends where %1 is expected</source>
        <translation>值在应为 %1 的位置结束</translation>
    </message>
    <message>
        <source>at character %1, %2 stands where %3 is expected</source>
        <translation>第 %1 个字符处是 %2，而应为 %3</translation>
    </message>
    <message>
        <source>&apos;(&apos; is never closed: write \( for a parenthesis</source>
        <translation>&apos;(&apos; 未闭合：圆括号请写作 \(</translation>
    </message>
    <message>
        <source>%1 has nothing before it to repeat: write \%2 for the character itself</source>
        <translation>%1 之前没有可重复的内容：该字符本身请写作 \%2</translation>
    </message>
    <message>
        <source>%1 closes nothing: write \%2 for the character itself</source>
        <translation>%1 没有可闭合的内容：该字符本身请写作 \%2</translation>
    </message>
    <message>
        <source>XSD patterns have no &apos;(?:&apos; groups: write a plain &apos;(&apos;, which captures nothing</source>
        <translation>XSD 正则模式没有 &apos;(?:&apos; 组：请写普通的 &apos;(&apos;，它不捕获任何内容</translation>
    </message>
    <message>
        <source>XSD patterns have no lookahead or lookbehind such as %1: to require two patterns at once, put them in two steps of restriction</source>
        <translation>XSD 正则模式没有 %1 这样的前瞻或后顾：若要同时满足两个正则模式，请将其放在两步限制中</translation>
    </message>
    <message>
        <source>XSD patterns have no flags, named groups or other forms that start with &apos;(?&apos;</source>
        <translation>XSD 正则模式没有标志、命名组或其他以 &apos;(?&apos; 开头的形式</translation>
    </message>
    <message>
        <source>&apos;)&apos; has no &apos;(&apos; before it: write \) for a parenthesis</source>
        <translation>&apos;)&apos; 之前没有 &apos;(&apos;：圆括号请写作 \)</translation>
    </message>
    <message>
        <source>In an XSD pattern &apos;^&apos; and &apos;$&apos; are ordinary characters, which the value must contain. A pattern always matches the whole value, so remove them, or write \^ and [$] if they are meant</source>
        <translation>在 XSD 正则模式中，&apos;^&apos; 和 &apos;$&apos; 是值必须包含的普通字符。正则模式总是匹配整个值，因此请移除它们；若确需这些字符，请写作 \^ 和 [$]</translation>
    </message>
    <message>
        <source>a count is written {2}, {2,} or {2,5}, without spaces: write \{ for a brace</source>
        <translation>次数写作 {2}、{2,} 或 {2,5}，不带空格：花括号请写作 \{</translation>
    </message>
    <message>
        <source>the count %1 needs a minimum: write {0,%2}</source>
        <translation>次数 %1 需要最小值：请写作 {0,%2}</translation>
    </message>
    <message>
        <source>the count %1 has its minimum above its maximum</source>
        <translation>次数 %1 的最小值大于最大值</translation>
    </message>
    <message>
        <source>XSD patterns have no lazy quantifiers: remove this &apos;?&apos;, or put what it should make optional in parentheses</source>
        <translation>XSD 正则模式没有惰性量词：请移除此 &apos;?&apos;，或用括号括起要设为可选的内容</translation>
    </message>
    <message>
        <source>%1 cannot follow another quantifier: remove it, or put what it should repeat in parentheses</source>
        <translation>%1 不能紧跟另一个量词：请移除它，或用括号括起要重复的内容</translation>
    </message>
    <message>
        <source>The pattern is too large</source>
        <translation>正则模式过大</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另外 %1 个</translation>
    </message>
    <message>
        <source>%1 is not an integer</source>
        <translation>%1 不是整数</translation>
    </message>
    <message>
        <source>There are too many problems to list</source>
        <translation>问题太多，无法全部列出</translation>
    </message>
    <message>
        <source>%1 (the lesson&apos;s test is faulty: %2)</source>
        <translation>%1（课程的测试有误：%2）</translation>
    </message>
    <message>
        <source>%1 (the lesson&apos;s test takes too long)</source>
        <translation>%1（课程的测试耗时过长）</translation>
    </message>
    <message>
        <source>The schema has no errors</source>
        <translation>模式没有错误</translation>
    </message>
    <message>
        <source>The instance is valid, as the lesson gave it</source>
        <translation>课程给出的原实例有效</translation>
    </message>
    <message>
        <source>The instance is valid against the schema as the lesson gave it</source>
        <translation>实例对课程给出的原模式有效</translation>
    </message>
    <message>
        <source>&apos;,&apos;, &apos;|&apos; or &apos;&amp;&apos;</source>
        <translation>&apos;,&apos;、&apos;|&apos; 或 &apos;&amp;&apos;</translation>
    </message>
    <message>
        <source>The model ends where %1 is expected.</source>
        <translation>模型在应为 %1 的位置结束。</translation>
    </message>
    <message>
        <source>At character %1, %2 stands where %3 is expected.</source>
        <translation>第 %1 个字符处是 %2，而应为 %3。</translation>
    </message>
    <message>
        <source>The model is nested too deeply.</source>
        <translation>模型嵌套过深。</translation>
    </message>
    <message>
        <source>One group cannot mix &apos;,&apos;, &apos;|&apos; and &apos;&amp;&apos;. Add parentheses, as in a, (b | c).</source>
        <translation>同一组不能混用 &apos;,&apos;、&apos;|&apos; 和 &apos;&amp;&apos;。请加括号，如 a, (b | c)。</translation>
    </message>
    <message>
        <source>&apos;)&apos;</source>
        <translation>&apos;)&apos;</translation>
    </message>
    <message>
        <source>a name, #any or &apos;(&apos;</source>
        <translation>名称、#any 或 &apos;(&apos;</translation>
    </message>
    <message>
        <source>&apos;}&apos;</source>
        <translation>&apos;}&apos;</translation>
    </message>
    <message>
        <source>In {%1,%2}, the maximum must be at least 1, and no less than the minimum.</source>
        <translation>在 {%1,%2} 中，最大值必须至少为 1，且不小于最小值。</translation>
    </message>
    <message>
        <source>a number below four billion</source>
        <translation>小于四十亿的数</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>未找到</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>接受</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>拒绝</translation>
    </message>
    <message>
        <source>Neither: each accepts something that the other refuses.</source>
        <translation>互不包含：各自都接受对方拒绝的内容。</translation>
    </message>
    <message>
        <source>Narrower: the first accepts all that it does, and more.</source>
        <translation>更窄：第一个接受它所接受的一切，且不止于此。</translation>
    </message>
    <message>
        <source>Wider: it accepts all that the first does, and more.</source>
        <translation>更宽：它接受第一个所接受的一切，且不止于此。</translation>
    </message>
    <message>
        <source>Equal: both accept exactly the same.</source>
        <translation>相等：两者接受的内容完全相同。</translation>
    </message>
    <message>
        <source>Undecided: there are too many states to compare them all.</source>
        <translation>未确定：状态过多，无法全部比较。</translation>
    </message>
    <message>
        <source>The second, compared with the first</source>
        <translation>第二个与第一个相比</translation>
    </message>
    <message>
        <source>Only the first</source>
        <translation>仅第一个</translation>
    </message>
    <message>
        <source>Only the second</source>
        <translation>仅第二个</translation>
    </message>
    <message>
        <source>not allowed:</source>
        <translation>不允许：</translation>
    </message>
    <message>
        <source>no:</source>
        <translation>否：</translation>
    </message>
    <message>
        <source>two particles compete for the last child of %1</source>
        <translation>两个粒子争夺 %1 的最后一个子元素</translation>
    </message>
    <message>
        <source>two particles compete for %1</source>
        <translation>两个粒子争夺 %1</translation>
    </message>
    <message>
        <source>Deterministic?</source>
        <translation>是否确定？</translation>
    </message>
    <message>
        <source>XSD 1.0</source>
        <translation>XSD 1.0</translation>
    </message>
    <message>
        <source>XSD 1.1</source>
        <translation>XSD 1.1</translation>
    </message>
    <message>
        <source>The same, but deterministic</source>
        <translation>等价的确定性写法</translation>
    </message>
    <message>
        <source>The value</source>
        <translation>该值</translation>
    </message>
    <message>
        <source>does not match:</source>
        <translation>不匹配：</translation>
    </message>
    <message>
        <source>matches</source>
        <translation>匹配</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>The model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>The second model</source>
        <translation>第二个模型</translation>
    </message>
    <message>
        <source>The pattern is not valid</source>
        <translation>正则模式无效</translation>
    </message>
    <message>
        <source>The second pattern is not valid</source>
        <translation>第二个正则模式无效</translation>
    </message>
    <message>
        <source>full</source>
        <translation>已满</translation>
    </message>
    <message>
        <source>enough</source>
        <translation>已足够</translation>
    </message>
    <message>
        <source>needs %1 more</source>
        <translation>还需 %1 个</translation>
    </message>
    <message>
        <source>may take %1 more</source>
        <translation>还可有 %1 个</translation>
    </message>
    <message>
        <source>needs %1 to %2 more</source>
        <translation>还需 %1 至 %2 个</translation>
    </message>
    <message>
        <source>No children yet. %1</source>
        <translation>尚无子元素。%1</translation>
    </message>
    <message>
        <source>Before the first child.</source>
        <translation>位于第一个子元素之前。</translation>
    </message>
    <message>
        <source>%1 is open content.</source>
        <translation>%1 是开放内容。</translation>
    </message>
    <message>
        <source>%1 could match an element particle or a wildcard. That is ambiguous in XSD 1.0, while 1.1 prefers the element.</source>
        <translation>%1 可能匹配元素粒子或通配符。这在 XSD 1.0 中有歧义，而 1.1 优先匹配元素。</translation>
    </message>
    <message>
        <source>%1 could match any of %2 particles, so the model is ambiguous.</source>
        <translation>%1 可能匹配 %2 个粒子中的任一个，因此模型有歧义。</translation>
    </message>
    <message>
        <source>%1 matches the wildcard for %2.</source>
        <translation>%1 匹配针对%2的通配符。</translation>
    </message>
    <message>
        <source>%1 stands in for %2.</source>
        <translation>%1 替代 %2。</translation>
    </message>
    <message>
        <source>%1 matches %2.</source>
        <translation>%1 匹配 %2。</translation>
    </message>
    <message>
        <source>%1 is refused: %2 has had all the occurrences that it allows.</source>
        <translation>%1 被拒绝：%2 的出现次数已达上限。</translation>
    </message>
    <message>
        <source>%1 is refused: another branch of %2 has been taken.</source>
        <translation>%1 被拒绝：已选择 %2 的另一分支。</translation>
    </message>
    <message>
        <source>%1 is refused: its place is before a child that has been read already.</source>
        <translation>%1 被拒绝：它应位于已读取的某个子元素之前。</translation>
    </message>
    <message>
        <source>%1 is refused: %2 must come first.</source>
        <translation>%1 被拒绝：必须先有 %2。</translation>
    </message>
    <message>
        <source>%1 is refused: the model has it in no namespace.</source>
        <translation>%1 被拒绝：在模型中它不属于任何命名空间。</translation>
    </message>
    <message>
        <source>%1 is refused: the model has it in namespace %2.</source>
        <translation>%1 被拒绝：在模型中它属于命名空间 %2。</translation>
    </message>
    <message>
        <source>%1 is refused: nothing in the model can match it.</source>
        <translation>%1 被拒绝：模型中没有可与之匹配的内容。</translation>
    </message>
    <message>
        <source>The children may end here.</source>
        <translation>子元素可以在此结束。</translation>
    </message>
    <message>
        <source>The children cannot end here: the least that completes them is %1.</source>
        <translation>子元素不能在此结束：至少还需要 %1。</translation>
    </message>
    <message>
        <source>The children cannot end here.</source>
        <translation>子元素不能在此结束。</translation>
    </message>
    <message>
        <source>%1 holds</source>
        <translation>%1 成立</translation>
    </message>
    <message>
        <source>%1 fails</source>
        <translation>%1 不成立</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The only alternative gives %1</source>
        <translation>唯一的备选给出 %1</translation>
    </message>
    <message>
        <source>The alternatives give %1, since %2</source>
        <translation>备选给出 %1，因为 %2</translation>
    </message>
    <message>
        <source>Element %1 fails the assertion %2</source>
        <translation>元素 %1 未通过断言 %2</translation>
    </message>
    <message>
        <source>Element %1 fails an assertion: %2</source>
        <translation>元素 %1 未通过断言：%2</translation>
    </message>
    <message>
        <source>The assertion of %1 stands here</source>
        <translation>%1 的断言在此</translation>
    </message>
    <message>
        <source>Attribute %1 is not allowed on element %2</source>
        <translation>元素 %2 上不允许属性 %1</translation>
    </message>
    <message>
        <source>attributes from %1</source>
        <translation>来自%1的属性</translation>
    </message>
    <message>
        <source>It takes no attributes</source>
        <translation>它不接受属性</translation>
    </message>
    <message>
        <source>It takes %1</source>
        <translation>它接受 %1</translation>
    </message>
    <message>
        <source>To speak to the validator it must be in namespace %1</source>
        <translation>若要被验证器识别，它必须属于命名空间 %1</translation>
    </message>
    <message>
        <source>%1. An attribute needs a prefix to be in a namespace</source>
        <translation>%1。属性需要前缀才能属于命名空间</translation>
    </message>
    <message>
        <source>The attribute wildcard rules this name out with notQName</source>
        <translation>属性通配符用 notQName 排除了此名称</translation>
    </message>
    <message>
        <source>Element %1 lacks the required attribute %2</source>
        <translation>元素 %1 缺少必需属性 %2</translation>
    </message>
    <message>
        <source>The schema requires it here</source>
        <translation>模式在此要求它</translation>
    </message>
    <message>
        <source>Attribute %1 matches a strict wildcard, so it needs a global declaration in %2, but the schema has none</source>
        <translation>属性 %1 匹配严格通配符，因此需要%2中的全局声明，但模式中没有</translation>
    </message>
    <message>
        <source>With processContents=&quot;lax&quot;, this wildcard would accept it</source>
        <translation>若使用 processContents=&quot;lax&quot;，此通配符会接受它</translation>
    </message>
    <message>
        <source>the type of element %1 already declares the ID attribute %2</source>
        <translation>元素 %1 的类型已声明 ID 属性 %2</translation>
    </message>
    <message>
        <source>element %1 already has one</source>
        <translation>元素 %1 已有一个</translation>
    </message>
    <message>
        <source>Attribute %1 is an ID, but %2. XSD 1.1 would allow both</source>
        <translation>属性 %1 是 ID，但%2。XSD 1.1 允许两者并存</translation>
    </message>
    <message>
        <source>Attribute %1 matches a wildcard and so has %2, which is not derived from %3 that a base type gives it</source>
        <translation>属性 %1 匹配通配符因而具有 %2，它并非派生自基类型赋予它的 %3</translation>
    </message>
    <message>
        <source>Element %1 is out of order: it must come after %2</source>
        <translation>元素 %1 顺序不对：它必须位于 %2 之后</translation>
    </message>
    <message>
        <source>Element %1 is out of order: it must come before %2</source>
        <translation>元素 %1 顺序不对：它必须位于 %2 之前</translation>
    </message>
    <message>
        <source>%1 is here</source>
        <translation>%1 在此</translation>
    </message>
    <message>
        <source>The schema gives %1 its place here</source>
        <translation>模式在此规定 %1 的位置</translation>
    </message>
    <message>
        <source>Element %1 does not fit with what follows it in %2</source>
        <translation>元素 %1 与 %2 中其后的内容不相容</translation>
    </message>
    <message>
        <source>Element %1 cannot be used together with %2: they belong to different branches of a choice</source>
        <translation>元素 %1 不能与 %2 同时使用：它们属于选择的不同分支</translation>
    </message>
    <message>
        <source>The schema declares the choice here</source>
        <translation>模式在此声明该选择</translation>
    </message>
    <message>
        <source>Element %1 comes too early. %2</source>
        <translation>元素 %1 出现得太早。%2</translation>
    </message>
    <message>
        <source>only once</source>
        <translation>一次</translation>
    </message>
    <message>
        <source>at most %1 times</source>
        <translation>至多 %1 次</translation>
    </message>
    <message>
        <source>Element %1 occurs too often: it is allowed %2 here</source>
        <translation>元素 %1 出现次数过多：此处只允许%2</translation>
    </message>
    <message>
        <source>Element %1 is one too many: what it belongs to is allowed %2 here</source>
        <translation>元素 %1 多余：其所属的组在此只允许%2</translation>
    </message>
    <message>
        <source>The schema sets the limit here</source>
        <translation>模式在此设置上限</translation>
    </message>
    <message>
        <source>Element %1 is not allowed here: in %2 it is an attribute</source>
        <translation>此处不允许元素 %1：在 %2 中它是属性</translation>
    </message>
    <message>
        <source>Element %1 is not allowed here. %2</source>
        <translation>此处不允许元素 %1。%2</translation>
    </message>
    <message>
        <source>Element %1 cannot stand in for %2: %3 blocks that substitution</source>
        <translation>元素 %1 不能替代 %2：%3 阻止该替换</translation>
    </message>
    <message>
        <source>See &apos;block&apos; here, or the schema&apos;s &apos;blockDefault&apos;</source>
        <translation>请查看此处的 &apos;block&apos; 或模式的 &apos;blockDefault&apos;</translation>
    </message>
    <message>
        <source>Element %1 is incomplete. %2</source>
        <translation>元素 %1 不完整。%2</translation>
    </message>
    <message>
        <source>Element %1 lacks %2 before %3</source>
        <translation>元素 %1 在 %3 之前缺少 %2</translation>
    </message>
    <message>
        <source>Element %1 is incomplete: it lacks %2</source>
        <translation>元素 %1 不完整：缺少 %2</translation>
    </message>
    <message>
        <source>Element %1 is not allowed here. Did you mean %2?</source>
        <translation>此处不允许元素 %1。是否指 %2？</translation>
    </message>
    <message>
        <source>The root is %1, but the DOCTYPE names %2</source>
        <translation>根是 %1，但 DOCTYPE 指定的是 %2</translation>
    </message>
    <message>
        <source>%1 can be the root only if a DOCTYPE names it, or the XSchema declares it with Root=&quot;Recommended&quot;</source>
        <translation>只有 DOCTYPE 指定了 %1，或 XSchema 以 Root=&quot;Recommended&quot; 声明它，它才能作为根</translation>
    </message>
    <message>
        <source>For a DTD, %1 is an attribute like any other, and %2 does not declare it</source>
        <translation>对 DTD 而言，%1 只是普通属性，而 %2 未声明它</translation>
    </message>
    <message>
        <source>The DTD fixes %1 at %2</source>
        <translation>DTD 将 %1 固定为 %2</translation>
    </message>
    <message>
        <source>In a DTD, only spaces can separate the names in a value</source>
        <translation>在 DTD 中，值里的名称只能用空格分隔</translation>
    </message>
    <message>
        <source>The document says that it is standalone, but the value of %1 depends on the external DTD</source>
        <translation>文档声称是独立的，但 %1 的值依赖外部 DTD</translation>
    </message>
    <message>
        <source>A character reference or CDATA section is text, which %1 cannot hold</source>
        <translation>字符引用或 CDATA 节属于文本，而 %1 不能包含文本</translation>
    </message>
    <message>
        <source>The document says that it is standalone, but only the external DTD says that this white space does not count</source>
        <translation>文档声称是独立的，但只有外部 DTD 说明此空白可忽略</translation>
    </message>
    <message>
        <source>It has no global element that could be a root</source>
        <translation>它没有可作为根的全局元素</translation>
    </message>
    <message>
        <source>It has no global elements in %1. The root can be %2</source>
        <translation>它在%1中没有全局元素。根可以是 %2</translation>
    </message>
    <message>
        <source>The root can be %1</source>
        <translation>根可以是 %1</translation>
    </message>
    <message>
        <source>The schema does not declare the root element %1</source>
        <translation>模式未声明根元素 %1</translation>
    </message>
    <message>
        <source>Element %1 cannot be the root: the schema declares it only locally. %2</source>
        <translation>元素 %1 不能作为根：模式只在局部声明了它。%2</translation>
    </message>
    <message>
        <source>The root is %1, but validation was to start from element %2</source>
        <translation>根是 %1，但验证应从元素 %2 开始</translation>
    </message>
    <message>
        <source>Element %1 matches a strict wildcard, so it needs a global declaration in %2, but the schema has none</source>
        <translation>元素 %1 匹配严格通配符，因此需要%2中的全局声明，但模式中没有</translation>
    </message>
    <message>
        <source>The DTD does not declare the element %1</source>
        <translation>DTD 未声明元素 %1</translation>
    </message>
    <message>
        <source>Element %1 is abstract, and the schema has no element that may stand in for it</source>
        <translation>元素 %1 是抽象的，且模式中没有可替代它的元素</translation>
    </message>
    <message>
        <source>Element %1 is abstract. Use %2 in its place</source>
        <translation>元素 %1 是抽象的。请改用 %2</translation>
    </message>
    <message>
        <source>Element %1 matches a wildcard and so has %2, which is not derived from %3 that the same name has elsewhere in this content</source>
        <translation>元素 %1 匹配通配符因而具有 %2，它并非派生自同名元素在此内容别处的 %3</translation>
    </message>
    <message>
        <source>Use xsi:type to name a concrete type that is derived from it</source>
        <translation>请用 xsi:type 指定派生自它的具体类型</translation>
    </message>
    <message>
        <source>Use xsi:type to choose %1</source>
        <translation>请用 xsi:type 选择 %1</translation>
    </message>
    <message>
        <source>Element %1 cannot have %2, which is abstract. %3</source>
        <translation>元素 %1 不能具有抽象的 %2。%3</translation>
    </message>
    <message>
        <source>The schema has no type %1</source>
        <translation>模式中没有类型 %1</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1（位于%2）</translation>
    </message>
    <message>
        <source>%1. Here xsi:type can name %2</source>
        <translation>%1。此处 xsi:type 可指定 %2</translation>
    </message>
    <message>
        <source>Type %1 cannot be used here: it is not derived from %2</source>
        <translation>此处不能使用类型 %1：它并非派生自 %2</translation>
    </message>
    <message>
        <source>Type %1 cannot be used here: %2 blocks types that are derived by %3</source>
        <translation>此处不能使用类型 %1：%2 阻止通过%3派生的类型</translation>
    </message>
    <message>
        <source>Element %1 cannot be nil: it has the fixed value %2</source>
        <translation>元素 %1 不能为 nil：它有固定值 %2</translation>
    </message>
    <message>
        <source>The schema fixes the value here</source>
        <translation>模式在此固定该值</translation>
    </message>
    <message>
        <source>an element from %1</source>
        <translation>来自%1的元素</translation>
    </message>
    <message>
        <source>a substitute for the abstract %1</source>
        <translation>抽象元素 %1 的替代元素</translation>
    </message>
    <message>
        <source>a substitute for %1</source>
        <translation>%1 的替代元素</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1（%2 次）</translation>
    </message>
    <message>
        <source>No content can satisfy the type of %1</source>
        <translation>没有内容能满足 %1 的类型</translation>
    </message>
    <message>
        <source>the end of %1</source>
        <translation>%1 的结尾</translation>
    </message>
    <message>
        <source>when %1 holds</source>
        <translation>当 %1 成立时</translation>
    </message>
    <message>
        <source>unless the test of one of its type alternatives holds</source>
        <translation>除非其某个备选类型的测试成立</translation>
    </message>
    <message>
        <source>Element %1 is not allowed %2</source>
        <translation>不允许元素 %1（%2）</translation>
    </message>
    <message>
        <source>This alternative gives it the type xs:error</source>
        <translation>此备选赋予它类型 xs:error</translation>
    </message>
    <message>
        <source>The ID %1 identifies nothing: the text of an element identifies its parent, and the root has none</source>
        <translation>ID %1 不标识任何内容：元素的文本标识其父元素，而根没有父元素</translation>
    </message>
    <message>
        <source>(%1)</source>
        <translation>(%1)</translation>
    </message>
    <message>
        <source>field %1 of %2</source>
        <translation>%2 的字段 %1</translation>
    </message>
    <message>
        <source>The schema declares the field here</source>
        <translation>模式在此声明该字段</translation>
    </message>
    <message>
        <source>Element %1 needs a value for %2</source>
        <translation>元素 %1 需要 %2 的值</translation>
    </message>
    <message>
        <source>This is selected by %1, but it has no simple type, so there is no value to compare</source>
        <translation>此项被 %1 选中，但它没有简单类型，因此没有可比较的值</translation>
    </message>
    <message>
        <source>Element %1 has more than one value for %2</source>
        <translation>元素 %1 的 %2 有多个值</translation>
    </message>
    <message>
        <source>The first value is here</source>
        <translation>第一个值在此</translation>
    </message>
    <message>
        <source>The value %1 is already used: %2 allows it only once within %3</source>
        <translation>值 %1 已被使用：%2 只允许它在 %3 内出现一次</translation>
    </message>
    <message>
        <source>The reference %1 matches no value of %2 within %3</source>
        <translation>引用 %1 与 %3 内 %2 的任何值都不匹配</translation>
    </message>
    <message>
        <source>%1. No such value is in reach: a keyref sees only the keys of its own element and of those inside it</source>
        <translation>%1。范围内没有这样的值：keyref 只能看到其自身元素及其内部元素的键</translation>
    </message>
    <message>
        <source>%1. One is written the same, but its type is different</source>
        <translation>%1。有一个写法相同，但类型不同</translation>
    </message>
    <message>
        <source>The nearest value is here</source>
        <translation>最接近的值在此</translation>
    </message>
    <message>
        <source>The reference %1 is ambiguous: %2 has that value in more than one place within %3</source>
        <translation>引用 %1 有歧义：%2 在 %3 内的多处具有该值</translation>
    </message>
    <message>
        <source>One of them is here</source>
        <translation>其中一处在此</translation>
    </message>
    <message>
        <source>The ID %1 is already used in this document</source>
        <translation>ID %1 已在本文档中使用</translation>
    </message>
    <message>
        <source>No element has the ID %1</source>
        <translation>没有元素具有 ID %1</translation>
    </message>
    <message>
        <source>The nearest ID is here</source>
        <translation>最接近的 ID 在此</translation>
    </message>
    <message>
        <source>%1 (in %2)</source>
        <translation>%1（位于%2）</translation>
    </message>
    <message>
        <source>its declaration says form=&quot;qualified&quot;</source>
        <translation>其声明写有 form=&quot;qualified&quot;</translation>
    </message>
    <message>
        <source>its declaration says form=&quot;unqualified&quot;</source>
        <translation>其声明写有 form=&quot;unqualified&quot;</translation>
    </message>
    <message>
        <source>the schema says %1=&quot;qualified&quot;</source>
        <translation>模式写有 %1=&quot;qualified&quot;</translation>
    </message>
    <message>
        <source>it is declared locally, and the schema does not say %1=&quot;qualified&quot;</source>
        <translation>它是局部声明的，且模式未写 %1=&quot;qualified&quot;</translation>
    </message>
    <message>
        <source>The test %1 takes too long</source>
        <translation>测试 %1 耗时过长</translation>
    </message>
    <message>
        <source>Element %1 is in %2, but must be in %3</source>
        <translation>元素 %1 属于%2，但必须属于%3</translation>
    </message>
    <message>
        <source>Attribute %1 is in %2, but must be in %3</source>
        <translation>属性 %1 属于%2，但必须属于%3</translation>
    </message>
    <message>
        <source>The schema declares %1 here</source>
        <translation>模式在此声明 %1</translation>
    </message>
    <message>
        <source>the text %1</source>
        <translation>文本 %1</translation>
    </message>
    <message>
        <source>Element %1 is nil, so it must be empty, but it contains %2</source>
        <translation>元素 %1 为 nil，因此必须为空，但它包含 %2</translation>
    </message>
    <message>
        <source>may contain only elements</source>
        <translation>只能包含元素</translation>
    </message>
    <message>
        <source>must be empty</source>
        <translation>必须为空</translation>
    </message>
    <message>
        <source>may contain only text</source>
        <translation>只能包含文本</translation>
    </message>
    <message>
        <source>Element %1 %2, but it contains %3</source>
        <translation>元素 %1 %2，但它包含 %3</translation>
    </message>
    <message>
        <source>The content model of %1 is too large</source>
        <translation>%1 的内容模型过大</translation>
    </message>
    <message>
        <source>Element %1 has the fixed value %2, so it cannot contain elements</source>
        <translation>元素 %1 有固定值 %2，因此不能包含元素</translation>
    </message>
    <message>
        <source>Element %1 is empty and so takes the value %2, but %3 allows no text</source>
        <translation>元素 %1 为空因而取值 %2，但 %3 不允许文本</translation>
    </message>
    <message>
        <source>The schema gives the value here</source>
        <translation>模式在此给出该值</translation>
    </message>
    <message>
        <source>Element %1 must have the fixed value %2, not %3</source>
        <translation>元素 %1 必须是固定值 %2，而不是 %3</translation>
    </message>
    <message>
        <source>Element %1</source>
        <translation>元素 %1</translation>
    </message>
    <message>
        <source>Attribute %1</source>
        <translation>属性 %1</translation>
    </message>
    <message>
        <source>%1 has too long a value</source>
        <translation>%1 的值过长</translation>
    </message>
    <message>
        <source>%1 takes its value from the schema, but %2</source>
        <translation>%1 的值来自模式，但 %2</translation>
    </message>
    <message>
        <source>%1 must have the fixed value %2. It is written the same, but its type or the namespace of its prefix makes it another value</source>
        <translation>%1 必须是固定值 %2。写法虽相同，但其类型或前缀的命名空间使它成为另一个值</translation>
    </message>
    <message>
        <source>%1 must have the fixed value %2, not %3</source>
        <translation>%1 必须是固定值 %2，而不是 %3</translation>
    </message>
    <message>
        <source>This is not an XML catalog, whose root must be &apos;catalog&apos; in the namespace %1</source>
        <translation>这不是 XML 目录，目录的根必须是命名空间 %1 中的 &apos;catalog&apos;</translation>
    </message>
    <message>
        <source>%1 is not a kind of catalog entry, so it is ignored</source>
        <translation>%1 不是目录条目的种类，已忽略</translation>
    </message>
    <message>
        <source>This catalog entry lacks the attribute %1, so it is ignored</source>
        <translation>此目录条目缺少属性 %1，已忽略</translation>
    </message>
    <message>
        <source>The catalog cannot be read: %1</source>
        <translation>无法读取目录：%1</translation>
    </message>
    <message>
        <source>The byte %1 is not valid here in the file&apos;s encoding, %2</source>
        <translation>字节 %1 在文件的编码 %2 中于此处无效</translation>
    </message>
    <message>
        <source>The encoding is declared here</source>
        <translation>编码在此声明</translation>
    </message>
    <message>
        <source>XML 1.1 allows the control character %1 only as a reference: write &amp;#x%2;</source>
        <translation>XML 1.1 只允许以引用形式使用控制字符 %1：请写作 &amp;#x%2;</translation>
    </message>
    <message>
        <source>The character %1 is not allowed in XML</source>
        <translation>XML 中不允许字符 %1</translation>
    </message>
    <message>
        <source>In XML, &apos;&lt;!DOCTYPE&apos; is written in capitals</source>
        <translation>在 XML 中，&apos;&lt;!DOCTYPE&apos; 须大写</translation>
    </message>
    <message>
        <source>This document type declaration is not closed: add &apos;&gt;&apos;</source>
        <translation>此文档类型声明未闭合：请添加 &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>This document type declaration is not closed: add &apos;]&gt;&apos;</source>
        <translation>此文档类型声明未闭合：请添加 &apos;]&gt;&apos;</translation>
    </message>
    <message>
        <source>&apos;[&apos; or &apos;&gt;&apos;</source>
        <translation>&apos;[&apos; 或 &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>SYSTEM, PUBLIC, &apos;[&apos; or &apos;&gt;&apos;</source>
        <translation>SYSTEM、PUBLIC、&apos;[&apos; 或 &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>This conditional section is never closed: add &apos;]]&gt;&apos;</source>
        <translation>此条件节未闭合：请添加 &apos;]]&gt;&apos;</translation>
    </message>
    <message>
        <source>Expected a declaration such as &lt;!ELEMENT, but found %1</source>
        <translation>应为 &lt;!ELEMENT 之类的声明，但遇到 %1</translation>
    </message>
    <message>
        <source>ELEMENT, ATTLIST, ENTITY or NOTATION</source>
        <translation>ELEMENT、ATTLIST、ENTITY 或 NOTATION</translation>
    </message>
    <message>
        <source>A declaration</source>
        <translation>声明</translation>
    </message>
    <message>
        <source>Only an external DTD can hold a conditional section</source>
        <translation>只有外部 DTD 才能包含条件节</translation>
    </message>
    <message>
        <source>INCLUDE or IGNORE</source>
        <translation>INCLUDE 或 IGNORE</translation>
    </message>
    <message>
        <source>The start of a conditional section</source>
        <translation>条件节的开头</translation>
    </message>
    <message>
        <source>EMPTY, ANY or a content model in parentheses</source>
        <translation>EMPTY、ANY 或括号中的内容模型</translation>
    </message>
    <message>
        <source>&apos;|&apos; or &apos;)&apos;</source>
        <translation>&apos;|&apos; 或 &apos;)&apos;</translation>
    </message>
    <message>
        <source>A group</source>
        <translation>组</translation>
    </message>
    <message>
        <source>&apos;*&apos; after a list with #PCDATA</source>
        <translation>含 #PCDATA 的列表之后的 &apos;*&apos;</translation>
    </message>
    <message>
        <source>&apos;,&apos;, &apos;|&apos; or &apos;)&apos;</source>
        <translation>&apos;,&apos;、&apos;|&apos; 或 &apos;)&apos;</translation>
    </message>
    <message>
        <source>One group cannot mix &apos;,&apos; and &apos;|&apos;: add parentheses</source>
        <translation>同一组不能混用 &apos;,&apos; 和 &apos;|&apos;：请加括号</translation>
    </message>
    <message>
        <source>an attribute type such as CDATA</source>
        <translation>CDATA 之类的属性类型</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>#REQUIRED, #IMPLIED, #FIXED or a default value in quotes</source>
        <translation>#REQUIRED、#IMPLIED、#FIXED 或带引号的默认值</translation>
    </message>
    <message>
        <source>SYSTEM, PUBLIC or text in quotes</source>
        <translation>SYSTEM、PUBLIC 或带引号的文本</translation>
    </message>
    <message>
        <source>SYSTEM or PUBLIC</source>
        <translation>SYSTEM 或 PUBLIC</translation>
    </message>
    <message>
        <source>a space and a location in quotes</source>
        <translation>空格和带引号的位置</translation>
    </message>
    <message>
        <source>A public identifier can hold only ASCII letters, digits, spaces and -&apos;()+,./:=?;!*#@$_%</source>
        <translation>公共标识符只能包含 ASCII 字母、数字、空格和 -&apos;()+,./:=?;!*#@$_%</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>带引号的文本</translation>
    </message>
    <message>
        <source>This quote is never closed</source>
        <translation>此引号未闭合</translation>
    </message>
    <message>
        <source>Expected %1 in this declaration, but found %2</source>
        <translation>此声明中应为 %1，但遇到 %2</translation>
    </message>
    <message>
        <source>The parameter entity %1 is not declared</source>
        <translation>参数实体 %1 未声明</translation>
    </message>
    <message>
        <source>Only an external DTD can use a parameter entity inside a declaration</source>
        <translation>只有外部 DTD 才能在声明内部使用参数实体</translation>
    </message>
    <message>
        <source>The file declares the encoding %1 but is saved as %2</source>
        <translation>文件声明的编码为 %1，但实际保存为 %2</translation>
    </message>
    <message>
        <source>The encoding %1 is not known. Save the file as UTF-8</source>
        <translation>未知编码 %1。请将文件另存为 UTF-8</translation>
    </message>
    <message>
        <source>The encoding %1 cannot hold the character %2 (%3)</source>
        <translation>编码 %1 无法表示字符 %2（%3）</translation>
    </message>
    <message>
        <source>The encoding %1 is not known</source>
        <translation>未知编码 %1</translation>
    </message>
    <message>
        <source>no catalog gives a schema for the namespace %1</source>
        <translation>没有目录为命名空间 %1 提供模式</translation>
    </message>
    <message>
        <source>a catalog maps %1 to %2, which is not a local file either, and nothing is fetched</source>
        <translation>目录将 %1 映射到 %2，它也不是本地文件，且不会自动获取</translation>
    </message>
    <message>
        <source>a catalog maps %1 to a local file, but %2</source>
        <translation>目录将 %1 映射到本地文件，但%2</translation>
    </message>
    <message>
        <source>The entity %1 belongs to HTML and is not declared here: write &amp;#%2;</source>
        <translation>实体 %1 属于 HTML，在此未声明：请写作 &amp;#%2;</translation>
    </message>
    <message>
        <source>The entity %1 is not declared. XML itself knows only amp, lt, gt, quot and apos</source>
        <translation>实体 %1 未声明。XML 本身只认识 amp、lt、gt、quot 和 apos</translation>
    </message>
    <message>
        <source>A standalone document must declare the entity %1 in its own text</source>
        <translation>独立文档必须在自身文本中声明实体 %1</translation>
    </message>
    <message>
        <source>It is declared here</source>
        <translation>它在此声明</translation>
    </message>
    <message>
        <source>The entity %1 is left out: it may be declared in the part of the DTD that was not read</source>
        <translation>实体 %1 已省略：它可能声明在 DTD 未读取的部分中</translation>
    </message>
    <message>
        <source>The entity %1 is unparsed data (NDATA), and cannot be included as text</source>
        <translation>实体 %1 是未解析数据（NDATA），不能作为文本包含</translation>
    </message>
    <message>
        <source>An attribute value cannot refer to the external entity %1</source>
        <translation>属性值不能引用外部实体 %1</translation>
    </message>
    <message>
        <source>The XML declaration is allowed only at the very start of the file</source>
        <translation>XML 声明只能位于文件最开头</translation>
    </message>
    <message>
        <source>The name %1 is reserved. The XML declaration is written in lower case: &lt;?xml</source>
        <translation>名称 %1 是保留的。XML 声明须小写：&lt;?xml</translation>
    </message>
    <message>
        <source>This comment is never closed: add &apos;--&gt;&apos;</source>
        <translation>此注释未闭合：请添加 &apos;--&gt;&apos;</translation>
    </message>
    <message>
        <source>This comment is not closed before the next one starts</source>
        <translation>此注释在下一个注释开始前未闭合</translation>
    </message>
    <message>
        <source>Comments cannot be nested</source>
        <translation>注释不能嵌套</translation>
    </message>
    <message>
        <source>&apos;--&apos; is not allowed inside a comment</source>
        <translation>注释中不允许 &apos;--&apos;</translation>
    </message>
    <message>
        <source>This processing instruction is never closed: add &apos;?&gt;&apos;</source>
        <translation>此处理指令未闭合：请添加 &apos;?&gt;&apos;</translation>
    </message>
    <message>
        <source>A name must follow &apos;&lt;?&apos; directly</source>
        <translation>&apos;&lt;?&apos; 之后必须紧跟名称</translation>
    </message>
    <message>
        <source>A space is missing after %1</source>
        <translation>%1 之后缺少空格</translation>
    </message>
    <message>
        <source>A character reference is written like &amp;#233; or &amp;#xE9;</source>
        <translation>字符引用写作 &amp;#233; 或 &amp;#xE9; 的形式</translation>
    </message>
    <message>
        <source>XML 1.0 does not allow the control character %1, even as a reference; XML 1.1 does</source>
        <translation>XML 1.0 不允许控制字符 %1，即使以引用形式；XML 1.1 则允许</translation>
    </message>
    <message>
        <source>%1 does not stand for a character that XML allows</source>
        <translation>%1 不代表 XML 允许的字符</translation>
    </message>
    <message>
        <source>&apos;%&apos; starts a reference such as %name; here. For a percent sign, write &amp;#37;</source>
        <translation>此处 &apos;%&apos; 是 %name; 这类引用的开头。百分号请写作 &amp;#37;</translation>
    </message>
    <message>
        <source>A literal &apos;&amp;&apos; must be written &amp;amp;</source>
        <translation>字面的 &apos;&amp;&apos; 必须写作 &amp;amp;</translation>
    </message>
    <message>
        <source>A literal &apos;&amp;&apos; must be written &amp;amp;. If %1 is meant as a reference, it lacks its &apos;;&apos;</source>
        <translation>字面的 &apos;&amp;&apos; 必须写作 &amp;amp;。若 %1 是引用，则缺少 &apos;;&apos;</translation>
    </message>
    <message>
        <source>In an attribute value, &apos;&lt;&apos; must be written &amp;lt;</source>
        <translation>在属性值中，&apos;&lt;&apos; 必须写作 &amp;lt;</translation>
    </message>
    <message>
        <source>%1 cannot hold a colon: only names of elements and attributes can</source>
        <translation>%1 不能包含冒号：只有元素名和属性名可以</translation>
    </message>
    <message>
        <source>%1 is not a valid name: there can be one colon, between a prefix and a local name</source>
        <translation>%1 不是有效名称：只能在前缀和本地名之间有一个冒号</translation>
    </message>
    <message>
        <source>The document type declaration must come before the root element</source>
        <translation>文档类型声明必须位于根元素之前</translation>
    </message>
    <message>
        <source>Here &apos;&lt;!&apos; can only start a comment, &apos;&lt;!--&apos;, or &apos;&lt;![CDATA[&apos;</source>
        <translation>此处 &apos;&lt;!&apos; 只能是注释 &apos;&lt;!--&apos; 或 &apos;&lt;![CDATA[&apos; 的开头</translation>
    </message>
    <message>
        <source>%1 is not a valid name: a name must start with a letter or &apos;_&apos;</source>
        <translation>%1 不是有效名称：名称必须以字母或 &apos;_&apos; 开头</translation>
    </message>
    <message>
        <source>&apos;&lt;&apos; must be followed by a name. For a less-than sign, write &amp;lt;</source>
        <translation>&apos;&lt;&apos; 之后必须是名称。小于号请写作 &amp;lt;</translation>
    </message>
    <message>
        <source>This is a binary file, not XML</source>
        <translation>这是二进制文件，不是 XML</translation>
    </message>
    <message>
        <source>There is a space before the XML declaration, which must come first in the file</source>
        <translation>XML 声明之前有空格，而它必须位于文件最前</translation>
    </message>
    <message>
        <source>There is a blank line before the XML declaration, which must come first in the file</source>
        <translation>XML 声明之前有空行，而它必须位于文件最前</translation>
    </message>
    <message>
        <source>The document is empty</source>
        <translation>文档为空</translation>
    </message>
    <message>
        <source>The document has no root element</source>
        <translation>文档没有根元素</translation>
    </message>
    <message>
        <source>A document can have only one document type declaration</source>
        <translation>文档只能有一个文档类型声明</translation>
    </message>
    <message>
        <source>The first one is here</source>
        <translation>第一个在此</translation>
    </message>
    <message>
        <source>There is an invisible byte-order mark (U+FEFF) before the root element</source>
        <translation>根元素之前有不可见的字节顺序标记（U+FEFF）</translation>
    </message>
    <message>
        <source>Expected the start tag of the root element, such as &lt;name&gt;, but found %1</source>
        <translation>应为根元素的开始标签，如 &lt;name&gt;，但遇到 %1</translation>
    </message>
    <message>
        <source>%1 is a second root element: a document has only one</source>
        <translation>%1 是第二个根元素：文档只能有一个</translation>
    </message>
    <message>
        <source>The root element ends here</source>
        <translation>根元素在此结束</translation>
    </message>
    <message>
        <source>%1 comes after the end of the root element</source>
        <translation>%1 位于根元素结束之后</translation>
    </message>
    <message>
        <source>The file ends here</source>
        <translation>文件在此结束</translation>
    </message>
    <message>
        <source>The entity ends here</source>
        <translation>实体在此结束</translation>
    </message>
    <message>
        <source>It probably ends before this tag</source>
        <translation>它很可能应在此标签之前结束</translation>
    </message>
    <message>
        <source>In text, &apos;]]&gt;&apos; must be written ]]&amp;gt;</source>
        <translation>在文本中，&apos;]]&gt;&apos; 必须写作 ]]&amp;gt;</translation>
    </message>
    <message>
        <source>This CDATA section is never closed: add &apos;]]&gt;&apos;</source>
        <translation>此 CDATA 节未闭合：请添加 &apos;]]&gt;&apos;</translation>
    </message>
    <message>
        <source>This end tag lacks its name: write &lt;/%1&gt;</source>
        <translation>此结束标签缺少名称：请写作 &lt;/%1&gt;</translation>
    </message>
    <message>
        <source>The end tag &lt;/%1&gt; does not match &lt;%2&gt;: names are case-sensitive</source>
        <translation>结束标签 &lt;/%1&gt; 与 &lt;%2&gt; 不匹配：名称区分大小写</translation>
    </message>
    <message>
        <source>The end tag &lt;/%1&gt; does not match the start tag &lt;%2&gt;</source>
        <translation>结束标签 &lt;/%1&gt; 与开始标签 &lt;%2&gt; 不匹配</translation>
    </message>
    <message>
        <source>The name must follow &apos;&lt;/&apos; directly</source>
        <translation>名称必须紧跟 &apos;&lt;/&apos;</translation>
    </message>
    <message>
        <source>An end tag holds only the name: write &lt;/%1&gt;</source>
        <translation>结束标签只含名称：请写作 &lt;/%1&gt;</translation>
    </message>
    <message>
        <source>This end tag is not closed: add &apos;&gt;&apos;</source>
        <translation>此结束标签未闭合：请添加 &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>An entity cannot close an element that started outside it</source>
        <translation>实体不能闭合在其外部开始的元素</translation>
    </message>
    <message>
        <source>It must be closed before this end tag</source>
        <translation>它必须在此结束标签之前闭合</translation>
    </message>
    <message>
        <source>The end tag &lt;/%1&gt; has no start tag</source>
        <translation>结束标签 &lt;/%1&gt; 没有开始标签</translation>
    </message>
    <message>
        <source>The element that is open here is %1</source>
        <translation>此处未闭合的元素是 %1</translation>
    </message>
    <message>
        <source>The start tag is here</source>
        <translation>开始标签在此</translation>
    </message>
    <message>
        <source>The element %1 is never closed: add &lt;/%2&gt;</source>
        <translation>元素 %1 未闭合：请添加 &lt;/%2&gt;</translation>
    </message>
    <message>
        <source>%1 is not closed either</source>
        <translation>%1 也未闭合</translation>
    </message>
    <message>
        <source>The prefix &apos;xmlns&apos; is reserved for declaring namespaces</source>
        <translation>前缀 &apos;xmlns&apos; 保留用于声明命名空间</translation>
    </message>
    <message>
        <source>The prefix %1 is not declared: add xmlns:%2=&quot;%3&quot; to this element or one around it</source>
        <translation>前缀 %1 未声明：请在此元素或其外层元素上添加 xmlns:%2=&quot;%3&quot;</translation>
    </message>
    <message>
        <source>The prefix &apos;xmlns&apos; is reserved, and cannot be declared</source>
        <translation>前缀 &apos;xmlns&apos; 是保留的，不能声明</translation>
    </message>
    <message>
        <source>The prefix &apos;xml&apos; always stands for %1</source>
        <translation>前缀 &apos;xml&apos; 始终代表 %1</translation>
    </message>
    <message>
        <source>The namespace %1 is reserved for its own prefix</source>
        <translation>命名空间 %1 保留给其专用前缀</translation>
    </message>
    <message>
        <source>Elements are nested too deeply</source>
        <translation>元素嵌套过深</translation>
    </message>
    <message>
        <source>The attribute %1 is given twice</source>
        <translation>属性 %1 出现了两次</translation>
    </message>
    <message>
        <source>The prefix %1 needs a namespace name; only XML 1.1 allows an empty one</source>
        <translation>前缀 %1 需要命名空间名称；只有 XML 1.1 允许为空</translation>
    </message>
    <message>
        <source>%1 and %2 are the same attribute, since both prefixes stand for %3</source>
        <translation>%1 和 %2 是同一属性，因为两个前缀都代表 %3</translation>
    </message>
    <message>
        <source>It is first given here</source>
        <translation>首次在此给出</translation>
    </message>
    <message>
        <source>This name is too long</source>
        <translation>此名称过长</translation>
    </message>
    <message>
        <source>The entity %1 refers to itself</source>
        <translation>实体 %1 引用了其自身</translation>
    </message>
    <message>
        <source>Entities expand to too much text</source>
        <translation>实体展开后的文本过多</translation>
    </message>
    <message>
        <source>%1 is in another file</source>
        <translation>%1 位于另一个文件中</translation>
    </message>
    <message>
        <source>%1 is a binary file, not XML</source>
        <translation>%1 是二进制文件，不是 XML</translation>
    </message>
    <message>
        <source>The entity %1 was not read: %2</source>
        <translation>未读取实体 %1：%2</translation>
    </message>
    <message>
        <source>The DTD was not read: %1</source>
        <translation>未读取 DTD：%1</translation>
    </message>
    <message>
        <source>The fault is in the text of the entity %1</source>
        <translation>错误位于实体 %1 的文本中</translation>
    </message>
    <message>
        <source>the end of the file</source>
        <translation>文件结尾</translation>
    </message>
    <message>
        <source>the end of the entity</source>
        <translation>实体结尾</translation>
    </message>
    <message>
        <source>a no-break space (U+00A0)</source>
        <translation>不换行空格（U+00A0）</translation>
    </message>
    <message>
        <source>The tag %1 is not closed: add &apos;&gt;&apos; or &apos;/&gt;&apos;</source>
        <translation>标签 %1 未闭合：请添加 &apos;&gt;&apos; 或 &apos;/&gt;&apos;</translation>
    </message>
    <message>
        <source>&apos;&gt;&apos; must follow this &apos;/&apos; directly</source>
        <translation>此 &apos;/&apos; 之后必须紧跟 &apos;&gt;&apos;</translation>
    </message>
    <message>
        <source>Expected an attribute, &apos;&gt;&apos; or &apos;/&gt;&apos; in the tag %1, but found %2</source>
        <translation>标签 %1 中应为属性、&apos;&gt;&apos; 或 &apos;/&gt;&apos;，但遇到 %2</translation>
    </message>
    <message>
        <source>A space is missing before %1</source>
        <translation>%1 之前缺少空格</translation>
    </message>
    <message>
        <source>&apos;=&apos; is missing after the attribute name %1</source>
        <translation>属性名 %1 之后缺少 &apos;=&apos;</translation>
    </message>
    <message>
        <source>The attribute %1 has no value: write %2=&quot;…&quot;</source>
        <translation>属性 %1 没有值：请写作 %2=&quot;…&quot;</translation>
    </message>
    <message>
        <source>The value of %1 lacks its closing quote</source>
        <translation>%1 的值缺少右引号</translation>
    </message>
    <message>
        <source>The value of %1 is in typographic quotes: use straight ones, &quot;…&quot;</source>
        <translation>%1 的值使用了弯引号：请使用直引号 &quot;…&quot;</translation>
    </message>
    <message>
        <source>The value of %1 must be in quotes</source>
        <translation>%1 的值必须加引号</translation>
    </message>
    <message>
        <source>The value of %1 is too long</source>
        <translation>%1 的值过长</translation>
    </message>
    <message>
        <source>The XML declaration must start with the version: &lt;?xml version=&quot;1.0&quot;</source>
        <translation>XML 声明必须以版本开头：&lt;?xml version=&quot;1.0&quot;</translation>
    </message>
    <message>
        <source>%1 is not the name of an encoding</source>
        <translation>%1 不是编码名称</translation>
    </message>
    <message>
        <source>The declaration at the start of an external entity must name its encoding</source>
        <translation>外部实体开头的声明必须指明其编码</translation>
    </message>
    <message>
        <source>&apos;standalone&apos; must be &apos;yes&apos; or &apos;no&apos;, not %1</source>
        <translation>&apos;standalone&apos; 必须是 &apos;yes&apos; 或 &apos;no&apos;，而不是 %1</translation>
    </message>
    <message>
        <source>%1 needs &apos;=&apos; and a value between matching quotes</source>
        <translation>%1 需要 &apos;=&apos; 和位于成对引号中的值</translation>
    </message>
    <message>
        <source>%1 is not a version of XML: write &apos;1.0&apos; or &apos;1.1&apos;</source>
        <translation>%1 不是 XML 版本：请写 &apos;1.0&apos; 或 &apos;1.1&apos;</translation>
    </message>
    <message>
        <source>An XML 1.0 document cannot use an XML 1.1 entity</source>
        <translation>XML 1.0 文档不能使用 XML 1.1 实体</translation>
    </message>
    <message>
        <source>Expected &apos;?&gt;&apos; to close the XML declaration, but found %1</source>
        <translation>应以 &apos;?&gt;&apos; 结束 XML 声明，但遇到 %1</translation>
    </message>
    <message>
        <source>%1 is out of place: the XML declaration holds &apos;version&apos;, &apos;encoding&apos; and &apos;standalone&apos;, in that order</source>
        <translation>%1 位置不对：XML 声明依次包含 &apos;version&apos;、&apos;encoding&apos; 和 &apos;standalone&apos;</translation>
    </message>
    <message>
        <source>%1 is out of place: the declaration of an external entity holds &apos;version&apos; and &apos;encoding&apos;, in that order</source>
        <translation>%1 位置不对：外部实体的声明依次包含 &apos;version&apos; 和 &apos;encoding&apos;</translation>
    </message>
    <message>
        <source>it divides by zero</source>
        <translation>除数为零</translation>
    </message>
    <message>
        <source>the result of idiv is %1, which is not an integer</source>
        <translation>idiv 的结果是 %1，不是整数</translation>
    </message>
    <message>
        <source>a duration cannot be multiplied or divided by NaN</source>
        <translation>时长不能乘以或除以 NaN</translation>
    </message>
    <message>
        <source>the duration would be infinite</source>
        <translation>时长将为无穷大</translation>
    </message>
    <message>
        <source>the year would be too large</source>
        <translation>年份将过大</translation>
    </message>
    <message>
        <source>&apos;%1&apos; does not apply to an %2 and an %3</source>
        <translation>&apos;%1&apos; 不适用于 %2 和 %3</translation>
    </message>
    <message>
        <source>an %1 cannot have a sign</source>
        <translation>%1 不能带符号</translation>
    </message>
    <message>
        <source>an %1 cannot be cast to %2</source>
        <translation>%1 不能转换为 %2</translation>
    </message>
    <message>
        <source>%1 cannot be cast to %2</source>
        <translation>%1 不能转换为 %2</translation>
    </message>
    <message>
        <source>the %1 %2 cannot be compared with the %3 %4</source>
        <translation>%1 %2 不能与 %3 %4 比较</translation>
    </message>
    <message>
        <source>there is no context item here: in an assertion facet, write $value</source>
        <translation>此处没有上下文项：在断言刻面中请写 $value</translation>
    </message>
    <message>
        <source>%1 is not the offset of a time zone</source>
        <translation>%1 不是时区偏移量</translation>
    </message>
    <message>
        <source>the date and the time are in different time zones</source>
        <translation>日期和时间的时区不同</translation>
    </message>
    <message>
        <source>one value</source>
        <translation>一个值</translation>
    </message>
    <message>
        <source>a node</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>%1 is %2, where %3 is needed</source>
        <translation>%1 是 %2，而需要的是%3</translation>
    </message>
    <message>
        <source>one node</source>
        <translation>一个节点</translation>
    </message>
    <message>
        <source>one integer</source>
        <translation>一个整数</translation>
    </message>
    <message>
        <source>%1 needs a node to start from, not %2</source>
        <translation>%1 需要节点作为起点，而不是 %2</translation>
    </message>
    <message>
        <source>a path cannot start with &apos;/&apos; here, because the test sees only its own element</source>
        <translation>此处路径不能以 &apos;/&apos; 开头，因为测试只能看到其自身元素</translation>
    </message>
    <message>
        <source>%1 gives both nodes and values</source>
        <translation>%1 同时给出节点和值</translation>
    </message>
    <message>
        <source>$%1 is item %2 of %3</source>
        <translation>$%1 是 %3 的第 %2 项</translation>
    </message>
    <message>
        <source>there is no %1</source>
        <translation>没有 %1</translation>
    </message>
    <message>
        <source>%1 is %2</source>
        <translation>%1 是 %2</translation>
    </message>
    <message>
        <source>it takes too many steps</source>
        <translation>所需步骤过多</translation>
    </message>
    <message>
        <source>%1() needs a node, not %2</source>
        <translation>%1() 需要节点，而不是 %2</translation>
    </message>
    <message>
        <source>the collation %1 is not known: only that of code points is</source>
        <translation>未知排序规则 %1：仅支持按码位排序</translation>
    </message>
    <message>
        <source>XPath 2.0 has no function %1</source>
        <translation>XPath 2.0 没有函数 %1</translation>
    </message>
    <message>
        <source>element %1 holds only elements, so it has no value</source>
        <translation>元素 %1 只包含元素，因此没有值</translation>
    </message>
    <message>
        <source>%1 is neither true nor false</source>
        <translation>%1 既非真也非假</translation>
    </message>
    <message>
        <source>(%1 and %2 more)</source>
        <translation>（%1 及另外 %2 个）</translation>
    </message>
    <message>
        <source>it ends where %1 is expected</source>
        <translation>它在应为%1的位置结束</translation>
    </message>
    <message>
        <source>%1 stands where %2 is expected</source>
        <translation>%1 所在的位置应为%2</translation>
    </message>
    <message>
        <source>the comment is never closed with &apos;:)&apos;</source>
        <translation>注释未以 &apos;:)&apos; 闭合</translation>
    </message>
    <message>
        <source>the string is never closed</source>
        <translation>字符串未闭合</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 不是数字</translation>
    </message>
    <message>
        <source>%1() needs a whole document, but the test sees only its own element</source>
        <translation>%1() 需要整个文档，但测试只能看到其自身元素</translation>
    </message>
    <message>
        <source>%1 is not available: a test cannot read other documents</source>
        <translation>%1 不可用：测试不能读取其他文档</translation>
    </message>
    <message>
        <source>there is no such collection</source>
        <translation>没有该集合</translation>
    </message>
    <message>
        <source>%1 is not a QName</source>
        <translation>%1 不是 QName</translation>
    </message>
    <message>
        <source>%1 has a prefix, so it needs a namespace</source>
        <translation>%1 有前缀，因此需要命名空间</translation>
    </message>
    <message>
        <source>number() needs one value, not %1</source>
        <translation>number() 需要一个值，而不是 %1</translation>
    </message>
    <message>
        <source>%1() does not apply to %2</source>
        <translation>%1() 不适用于 %2</translation>
    </message>
    <message>
        <source>an operator or the end</source>
        <translation>运算符或结尾</translation>
    </message>
    <message>
        <source>it is nested too deeply</source>
        <translation>嵌套过深</translation>
    </message>
    <message>
        <source>&apos;and&apos; or &apos;or&apos;</source>
        <translation>&apos;and&apos; 或 &apos;or&apos;</translation>
    </message>
    <message>
        <source>%1 is not a QName with a declared prefix</source>
        <translation>%1 不是带已声明前缀的 QName</translation>
    </message>
    <message>
        <source>an expression</source>
        <translation>表达式</translation>
    </message>
    <message>
        <source>%1 is not an axis</source>
        <translation>%1 不是轴</translation>
    </message>
    <message>
        <source>there is no variable %1</source>
        <translation>没有变量 %1</translation>
    </message>
    <message>
        <source>an operand</source>
        <translation>操作数</translation>
    </message>
    <message>
        <source>%1 does not take %2 arguments</source>
        <translation>%1 不接受 %2 个参数</translation>
    </message>
    <message>
        <source>&apos;(&apos; is never closed</source>
        <translation>&apos;(&apos; 未闭合</translation>
    </message>
    <message>
        <source>&apos;)&apos; closes nothing</source>
        <translation>&apos;)&apos; 没有可闭合的内容</translation>
    </message>
    <message>
        <source>%1 must be escaped here</source>
        <translation>此处 %1 必须转义</translation>
    </message>
    <message>
        <source>\%1 comes before the end of its group</source>
        <translation>\%1 出现在其所指的组结束之前</translation>
    </message>
    <message>
        <source>the pattern %1 is not valid: %2</source>
        <translation>正则模式 %1 无效：%2</translation>
    </message>
    <message>
        <source>%1 holds a flag other than s, m, i and x</source>
        <translation>%1 含有 s、m、i 和 x 以外的标志</translation>
    </message>
    <message>
        <source>the argument of %1() is %2</source>
        <translation>%1() 的参数是 %2</translation>
    </message>
    <message>
        <source>error() with one argument needs a QName</source>
        <translation>带一个参数的 error() 需要 QName</translation>
    </message>
    <message>
        <source>it calls error()</source>
        <translation>它调用了 error()</translation>
    </message>
    <message>
        <source>%1 is not the code of an XML character</source>
        <translation>%1 不是 XML 字符的码位</translation>
    </message>
    <message>
        <source>%1 is not one of NFC, NFD, NFKC and NFKD</source>
        <translation>%1 不是 NFC、NFD、NFKC 和 NFKD 之一</translation>
    </message>
    <message>
        <source>the pattern %1 matches the empty string</source>
        <translation>正则模式 %1 匹配空字符串</translation>
    </message>
    <message>
        <source>the replacement %1 has a stray &apos;\&apos; or &apos;$&apos;</source>
        <translation>替换文本 %1 中有多余的 &apos;\&apos; 或 &apos;$&apos;</translation>
    </message>
    <message>
        <source>a built-in atomic type</source>
        <translation>内置原子类型</translation>
    </message>
    <message>
        <source>a built-in type</source>
        <translation>内置类型</translation>
    </message>
    <message>
        <source>%1 cannot be the target of an instruction</source>
        <translation>%1 不能作为处理指令的目标</translation>
    </message>
    <message>
        <source>a built-in declaration</source>
        <translation>内置声明</translation>
    </message>
    <message>
        <source>a type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>an atomic type</source>
        <translation>原子类型</translation>
    </message>
    <message>
        <source>nothing can be cast to an abstract type</source>
        <translation>任何值都不能转换为抽象类型</translation>
    </message>
    <message>
        <source>there is no base URI</source>
        <translation>没有基 URI</translation>
    </message>
    <message>
        <source>%1 cannot be a base URI</source>
        <translation>%1 不能作为基 URI</translation>
    </message>
    <message>
        <source>%1 is not a URI</source>
        <translation>%1 不是 URI</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Item type</source>
        <translation>项类型</translation>
    </message>
    <message>
        <source>Member types</source>
        <translation>成员类型</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>至少</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>至多</translation>
    </message>
    <message>
        <source>Substitutes for</source>
        <translation>替代</translation>
    </message>
    <message>
        <source>Namespaces</source>
        <translation>命名空间</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>验证</translation>
    </message>
    <message>
        <source>Mixed with text</source>
        <translation>与文本混合</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>阻止</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Least length</source>
        <translation>最小长度</translation>
    </message>
    <message>
        <source>Greatest length</source>
        <translation>最大长度</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>正则模式</translation>
    </message>
    <message>
        <source>Allowed values</source>
        <translation>允许的值</translation>
    </message>
    <message>
        <source>White space</source>
        <translation>空白</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Greater than</source>
        <translation>大于</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Less than</source>
        <translation>小于</translation>
    </message>
    <message>
        <source>Total digits</source>
        <translation>总位数</translation>
    </message>
    <message>
        <source>Fraction digits</source>
        <translation>小数位数</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>Assertions</source>
        <translation>断言</translation>
    </message>
    <message>
        <source>The simple type here is not derived from the content of %1</source>
        <translation>此处的简单类型并非派生自 %1 的内容</translation>
    </message>
    <message>
        <source>Restrict %1 with simpleContent, because that is what it has</source>
        <translation>请用 simpleContent 限制 %1，因为它具有简单内容</translation>
    </message>
    <message>
        <source>This restriction is empty, but %1 requires child elements. A restriction must repeat the content that it keeps</source>
        <translation>此限制为空，但 %1 要求子元素。限制必须重复其保留的内容</translation>
    </message>
    <message>
        <source>A restriction cannot be mixed, since %1 allows no text</source>
        <translation>限制不能是混合的，因为 %1 不允许文本</translation>
    </message>
    <message>
        <source>A restriction cannot add content, and %1 is empty</source>
        <translation>限制不能添加内容，而 %1 为空</translation>
    </message>
    <message>
        <source>No type can be built directly on %1: start from a definite type, such as &apos;string&apos;</source>
        <translation>不能直接基于 %1 构建类型：请从 &apos;string&apos; 等具体类型开始</translation>
    </message>
    <message>
        <source>The items of a list cannot be lists, as values of %1 may be</source>
        <translation>列表的项不能是列表，而 %1 的值可能是列表</translation>
    </message>
    <message>
        <source>The &apos;final&apos; of %1 forbids making a list of it</source>
        <translation>%1 的 &apos;final&apos; 禁止用它构成列表</translation>
    </message>
    <message>
        <source>The &apos;final&apos; of %1 forbids making it a member of a union</source>
        <translation>%1 的 &apos;final&apos; 禁止将它作为联合的成员</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>A DTD knows no namespaces, so instances must write each name with the prefix that it has there, as in %1</source>
        <translation>DTD 不识别命名空间，因此实例必须使用其中的前缀书写每个名称，如 %1</translation>
    </message>
    <message>
        <source>The test is nested too deeply</source>
        <translation>测试表达式嵌套过深</translation>
    </message>
    <message>
        <source>Text cannot stand in %1, and this is %2</source>
        <translation>%1 中不能有文本，而这是%2</translation>
    </message>
    <message>
        <source>Identity constraints follow too many paths at once</source>
        <translation>标识约束同时跟踪的路径过多</translation>
    </message>
    <message>
        <source>The file declares UTF-8 but looks like %2 (byte %1). Save it as UTF-8, or declare encoding=&quot;%2&quot;</source>
        <translation>文件声明为 UTF-8，但看起来是 %2（字节 %1）。请另存为 UTF-8，或声明 encoding=&quot;%2&quot;</translation>
    </message>
    <message>
        <source>A file that declares no encoding must be UTF-8, but this one looks like %2 (byte %1). Save it as UTF-8, or declare encoding=&quot;%2&quot;</source>
        <translation>未声明编码的文件必须是 UTF-8，但此文件看起来是 %2（字节 %1）。请另存为 UTF-8，或声明 encoding=&quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1. If the file is saved in another encoding, name that in the XML declaration</source>
        <translation>%1。如果文件以其他编码保存，请在 XML 声明中注明</translation>
    </message>
    <message>
        <source>the namespace of the prefix %1</source>
        <translation>前缀 %1 的命名空间</translation>
    </message>
    <message>
        <source>Raise it with --limit %1=N</source>
        <translation>请用 --limit %1=N 提高上限</translation>
    </message>
    <message>
        <source>allow its folder with --allow-dir %1</source>
        <translation>请用 --allow-dir %1 允许其文件夹</translation>
    </message>
    <message>
        <source>map it to a local copy with --catalog</source>
        <translation>请用 --catalog 将其映射到本地副本</translation>
    </message>
    <message>
        <source>%1: the limit is %2. %3</source>
        <translation>%1：上限为 %2。%3</translation>
    </message>
    <message>
        <source>%1 is not a local file, and nothing is fetched; %2</source>
        <translation>%1 不是本地文件，且不会获取任何内容；%2</translation>
    </message>
    <message>
        <source>%1 lies outside the folders from which DTDs and entities are read; %2</source>
        <translation>%1 位于可读取 DTD 和实体的文件夹之外；%2</translation>
    </message>
    <message>
        <source>Raise &apos;%1&apos; under Schema &gt; Limits and Folders</source>
        <translation>请在“模式 &gt; 上限与文件夹”中提高“%1”</translation>
    </message>
    <message>
        <source>allow %1 under Schema &gt; Limits and Folders</source>
        <translation>请在“模式 &gt; 上限与文件夹”中允许 %1</translation>
    </message>
    <message>
        <source>download it from the Schema menu, or map it to a local copy with a catalog</source>
        <translation>请从“模式”菜单下载，或用目录将其映射到本地副本</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>自动机</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>关系图</translation>
    </message>
    <message>
        <source>Substitution</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>%1 : %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>%1 : derived from %2</source>
        <translation>%1 : 派生自 %2</translation>
    </message>
    <message>
        <source>The server sent a web page, not a schema</source>
        <translation>服务器返回的是网页，而不是模式</translation>
    </message>
    <message>
        <source>What the server sent is not a schema</source>
        <translation>服务器返回的不是模式</translation>
    </message>
    <message>
        <source>What the server sent was cut short</source>
        <translation>服务器发送的内容不完整</translation>
    </message>
    <message>
        <source>It is damaged on line %1: %2</source>
        <translation>第 %1 行已损坏：%2</translation>
    </message>
    <message>
        <source>It is not a project of XSD Studio</source>
        <translation>这不是 XSD Studio 项目</translation>
    </message>
    <message>
        <source>It is from a newer version of XSD Studio</source>
        <translation>它来自更新版本的 XSD Studio</translation>
    </message>
    <message>
        <source>It is a folder</source>
        <translation>这是一个文件夹</translation>
    </message>
    <message>
        <source>It is not an ordinary file</source>
        <translation>这不是普通文件</translation>
    </message>
    <message>
        <source>It is larger than 1 GiB, but xsdtool can validate it</source>
        <translation>文件大于 1 GiB，但可以用 xsdtool 验证</translation>
    </message>
    <message>
        <source>It is read-only</source>
        <translation>该文件为只读</translation>
    </message>
    <message>
        <source>There is not enough memory</source>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>第 %1 行，第 %2 列：%3</translation>
    </message>
    <message>
        <source>xsi:noNamespaceSchemaLocation is empty</source>
        <translation>xsi:noNamespaceSchemaLocation 为空</translation>
    </message>
    <message>
        <source>xsi:schemaLocation takes pairs of a namespace and a location, and %1 has no partner. For a schema without a target namespace, use xsi:noNamespaceSchemaLocation</source>
        <translation>xsi:schemaLocation 需要成对的命名空间和位置，而 %1 没有配对。没有目标命名空间的模式请使用 xsi:noNamespaceSchemaLocation</translation>
    </message>
    <message>
        <source>the DOCTYPE declares elements, and is used instead</source>
        <translation>DOCTYPE 声明了元素，因此改用它</translation>
    </message>
    <message>
        <source>No schema was named or found. The root element %1 needs one for %2</source>
        <translation>未指定也未找到模式。根元素 %1 需要适用于%2的模式</translation>
    </message>
    <message>
        <source>%1 differs from another element only in its prefix, so it is left out</source>
        <translation>%1 与另一个元素仅前缀不同，因此被省略</translation>
    </message>
    <message>
        <source>The namespaces of what %1 holds depend on where it stands. Only those of its first place are kept</source>
        <translation>%1 所含内容的命名空间取决于它所在的位置。只保留其第一处位置的命名空间</translation>
    </message>
    <message>
        <source>An element such as %1 now needs the namespace that it has inside its parent, even where it is the root</source>
        <translation>%1 这样的元素现在即使作为根元素，也需要它在父元素中所具有的命名空间</translation>
    </message>
    <message>
        <source>An instance can no longer choose the namespace that %1 declares</source>
        <translation>实例不能再选择 %1 所声明的命名空间</translation>
    </message>
    <message>
        <source>Only a DTD can supply %1, so an instance without it must declare its namespaces itself</source>
        <translation>只有 DTD 能补上 %1，因此没有 DTD 的实例必须自行声明命名空间</translation>
    </message>
    <message>
        <source>XSD cannot declare %1. The validator now reads it by its own rules, on any element</source>
        <translation>XSD 无法声明 %1。验证器现在会在任何元素上按自己的规则读取它</translation>
    </message>
    <message>
        <source>An instance in no namespace must now be put in the namespace %1</source>
        <translation>没有命名空间的实例现在必须放入命名空间 %1</translation>
    </message>
    <message>
        <source>An instance must now bind &apos;xsi&apos; to %1, and write &apos;xsi:nil&apos; for &apos;xsi:null&apos;</source>
        <translation>实例现在必须把 &apos;xsi&apos; 绑定到 %1，并用 &apos;xsi:nil&apos; 代替 &apos;xsi:null&apos;</translation>
    </message>
    <message>
        <source>An instance can no longer name the schema&apos;s file as its default namespace</source>
        <translation>实例不能再把模式文件用作其默认命名空间</translation>
    </message>
    <message>
        <source>The result lacks %1</source>
        <translation>结果中缺少 %1</translation>
    </message>
    <message>
        <source>The schema declares no element that a document could use, so neither does the result</source>
        <translation>模式没有声明任何可供文档使用的元素，因此结果中也没有</translation>
    </message>
    <message>
        <source>Another document has the id %1 too, so this one becomes %2</source>
        <translation>另一个文档也有 id %1，因此这一个改为 %2</translation>
    </message>
    <message>
        <source>This document (%1) becomes XSD, without its entities and the rules that XSD lacks</source>
        <translation>此文档（%1）将变为 XSD，其实体以及 XSD 所没有的规则不会保留</translation>
    </message>
    <message>
        <source>%1 was not read, so it is not flattened. Its location is kept as it is written</source>
        <translation>%1 未被读取，因此未被扁平化。其位置按原样保留</translation>
    </message>
    <message>
        <source>This %1 is merged into another document, so its attribute %2 is left out</source>
        <translation>此 %1 被并入另一个文档，因此其属性 %2 被省略</translation>
    </message>
    <message>
        <source>The conditions were decided for XSD %1, so under XSD %2 the result differs from the original. Flatten it once for each version</source>
        <translation>条件是按 XSD %1 判定的，因此在 XSD %2 下结果与原模式不同。请为每个版本各扁平化一次</translation>
    </message>
    <message>
        <source>In the result, %1 is not the same as in the original</source>
        <translation>在结果中，%1 与原来的不同</translation>
    </message>
    <message>
        <source>The content model of %1 would be ambiguous, so some of its children may now come in any order and number</source>
        <translation>%1 的内容模型会有歧义，因此它的部分子元素现在可按任意顺序和次数出现</translation>
    </message>
    <message>
        <source>The result would have an error: %1</source>
        <translation>结果会有错误：%1</translation>
    </message>
    <message>
        <source>Other programs may refuse the result: %1</source>
        <translation>其他程序可能会拒绝该结果：%1</translation>
    </message>
    <message>
        <source>The result would refuse this instance: %1</source>
        <translation>结果会拒绝此实例：%1</translation>
    </message>
    <message>
        <source>No value was found that meets all the facets of %1</source>
        <translation>未找到满足 %1 所有刻面的值</translation>
    </message>
    <message>
        <source>The required content of %1 is nested too deeply</source>
        <translation>%1 的必需内容嵌套过深</translation>
    </message>
    <message>
        <source>A sample of %1 needs more elements than the limit of %2</source>
        <translation>%1 的样例所需的元素数超过了上限 %2</translation>
    </message>
    <message>
        <source>Not every ID can stay one, so %1 need no longer refer to an ID</source>
        <translation>并非每个 ID 都能保留为 ID，因此 %1 不再必须引用 ID</translation>
    </message>
    <message>
        <source>%1 is no longer an ID</source>
        <translation>%1 不再是 ID</translation>
    </message>
    <message>
        <source>An element can now have the content of %1, which is abstract</source>
        <translation>元素现在可以具有抽象的 %1 的内容</translation>
    </message>
    <message>
        <source>Written out, the content models have too many particles</source>
        <translation>展开后，内容模型的粒子过多</translation>
    </message>
    <message>
        <source>No element can stand here, so this is left out and no longer required</source>
        <translation>此处不能出现任何元素，因此它被省略且不再是必需的</translation>
    </message>
    <message>
        <source>The value of %1 must now be spelt as it is in the schema</source>
        <translation>%1 的值现在必须与模式中的写法一致</translation>
    </message>
    <message>
        <source>No element was validated: the schema declares neither %1 nor any element within it</source>
        <translation>未验证任何元素：模式既未声明 %1，也未声明其中的任何元素</translation>
    </message>
    <message>
        <source>The DTD wants %1 written %2</source>
        <translation>DTD 要求把 %1 写作 %2</translation>
    </message>
    <message>
        <source>%1 must be written with the same prefix as in the DTD</source>
        <translation>%1 必须使用与 DTD 中相同的前缀</translation>
    </message>
    <message>
        <source>%1 must have no prefix: the DTD wants it written %2</source>
        <translation>%1 不能带前缀：DTD 要求写作 %2</translation>
    </message>
    <message>
        <source>%1 must be in the namespace of the prefix %2: the DTD wants it written %3</source>
        <translation>%1 必须位于前缀 %2 的命名空间中：DTD 要求写作 %3</translation>
    </message>
    <message>
        <source>%1 cannot be in the equivalence class of %2: %3</source>
        <translation>%1 不能属于 %2 的等价类：%3</translation>
    </message>
    <message>
        <source>element %1 is %2 here, but not in the base</source>
        <translation>元素 %1 在此为 %2，但在基类型中不是</translation>
    </message>
    <message>
        <source>element %1 is %2 in the base, but not here</source>
        <translation>元素 %1 在基类型中为 %2，但在此不是</translation>
    </message>
    <message>
        <source>the assertion %1 of %2</source>
        <translation>%2 的断言 %1</translation>
    </message>
    <message>
        <source>May mean something else: %1, since it reads %2</source>
        <translation>含义可能已改变：%1，因为它读取 %2</translation>
    </message>
    <message>
        <source>Removed: %1</source>
        <translation>已移除：%1</translation>
    </message>
    <message>
        <source>%1, in place of %2</source>
        <translation>%1，取代 %2</translation>
    </message>
    <message>
        <source>Changed: %1</source>
        <translation>已更改：%1</translation>
    </message>
    <message>
        <source>the attribute wildcard of %1</source>
        <translation>%1 的属性通配符</translation>
    </message>
    <message>
        <source>No longer allowed: some attributes, since %1</source>
        <translation>不再允许：某些属性，因为 %1</translation>
    </message>
    <message>
        <source>Now left to a wildcard: %1</source>
        <translation>现由通配符处理：%1</translation>
    </message>
    <message>
        <source>%1 (from %2 to %3)</source>
        <translation>%1（从 %2 变为 %3）</translation>
    </message>
    <message>
        <source>the element wildcard of %1</source>
        <translation>%1 的元素通配符</translation>
    </message>
    <message>
        <source>No longer allowed as often: %1</source>
        <translation>不再允许同样的次数：%1</translation>
    </message>
    <message>
        <source>No longer allowed in the same place: %1, since %2</source>
        <translation>不再允许出现在同一位置：%1，因为 %2</translation>
    </message>
    <message>
        <source>Now required, or required more often: %1</source>
        <translation>现为必需，或必需的次数增加：%1</translation>
    </message>
    <message>
        <source>Now required in another place: %1, since %2</source>
        <translation>现须出现在另一位置：%1，因为 %2</translation>
    </message>
    <message>
        <source>No longer allowed: some sequences of children, since %1</source>
        <translation>不再允许：某些子元素序列，因为 %1</translation>
    </message>
    <message>
        <source>Other bounds: %1</source>
        <translation>出现次数已更改：%1</translation>
    </message>
    <message>
        <source>Too many states to compare: %1</source>
        <translation>状态过多而无法比较：%1</translation>
    </message>
    <message>
        <source>Still allows all that it did: %1</source>
        <translation>仍允许原先允许的一切：%1</translation>
    </message>
    <message>
        <source>No longer abstract: %1</source>
        <translation>不再抽象：%1</translation>
    </message>
    <message>
        <source>a default</source>
        <translation>一个默认项</translation>
    </message>
    <message>
        <source>the alternatives of %1</source>
        <translation>%1 的备选类型</translation>
    </message>
    <message>
        <source>Now allowed: text in %1</source>
        <translation>现已允许：%1 中的文本</translation>
    </message>
    <message>
        <source>a union of %1</source>
        <translation>%1 的联合</translation>
    </message>
    <message>
        <source>%1 (no element has this type)</source>
        <translation>%1（没有元素使用此类型）</translation>
    </message>
    <message>
        <source>%1 (undecided only for documents with a needless xsi:type)</source>
        <translation>%1（仅对带有多余 xsi:type 的文档无法判定）</translation>
    </message>
    <message>
        <source>%1 (a witness would need more than %2 elements)</source>
        <translation>%1（反例需要超过 %2 个元素）</translation>
    </message>
    <message>
        <source>Now a reference: %1</source>
        <translation>现为引用：%1</translation>
    </message>
    <message>
        <source>Now an ID, which must be unique: %1</source>
        <translation>现为 ID，必须唯一：%1</translation>
    </message>
    <message>
        <source>No longer an ID that references can point to: %1</source>
        <translation>不再是可被引用的 ID：%1</translation>
    </message>
    <message>
        <source>%1 (now %2)</source>
        <translation>%1（现为 %2）</translation>
    </message>
    <message>
        <source>element %1 in %2</source>
        <translation>%2 中的元素 %1</translation>
    </message>
    <message>
        <source>%1 went from %2 to %3</source>
        <translation>%1 从 %2 变为 %3</translation>
    </message>
    <message>
        <source>the fixed value %1</source>
        <translation>固定值 %1</translation>
    </message>
    <message>
        <source>the default %1</source>
        <translation>默认值 %1</translation>
    </message>
    <message>
        <source>the preset value of %1</source>
        <translation>%1 的预设值</translation>
    </message>
    <message>
        <source>Now fixed to %1, in place of %2: %3</source>
        <translation>现固定为 %1，取代%2：%3</translation>
    </message>
    <message>
        <source>May no longer be empty, since %1</source>
        <translation>不再可以为空，因为 %1</translation>
    </message>
    <message>
        <source>the %1 of %2</source>
        <translation>%2 的 %1</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 从 %2 变为 %3</translation>
    </message>
    <message>
        <source>No longer allowed: the value %1, since %2</source>
        <translation>不再允许：值 %1，因为 %2</translation>
    </message>
    <message>
        <source>Now allowed: the value %1 for %2</source>
        <translation>现已允许：%2 的值 %1</translation>
    </message>
    <message>
        <source>Blocks fewer derived types: %1</source>
        <translation>阻止的派生类型减少：%1</translation>
    </message>
    <message>
        <source>No longer a choice for xsi:type: %1, since %2 now has %3</source>
        <translation>不再可用于 xsi:type：%1，因为 %2 现在使用 %3</translation>
    </message>
    <message>
        <source>Now a choice for xsi:type: %1</source>
        <translation>现可用于 xsi:type：%1</translation>
    </message>
    <message>
        <source>In %1, %2 cannot both name a type and define one</source>
        <translation>在%1中，%2 不能既指定类型又定义类型</translation>
    </message>
    <message>
        <source>In %1, an element cannot be declared with the abstract type %2</source>
        <translation>在%1中，元素不能以抽象类型 %2 声明</translation>
    </message>
    <message>
        <source>In XSD, a local element cannot be abstract</source>
        <translation>在 XSD 中，局部元素不能是抽象的</translation>
    </message>
    <message>
        <source>In XSD, a reference cannot change the element %1, so its declaration holds as it is</source>
        <translation>在 XSD 中，引用不能更改元素 %1，因此其声明保持原样</translation>
    </message>
    <message>
        <source>In XSD, &apos;##other&apos; no longer admits names in no namespace</source>
        <translation>在 XSD 中，&apos;##other&apos; 不再允许无命名空间的名称</translation>
    </message>
    <message>
        <source>The attribute wildcard of %1 cannot be carried over to this restriction</source>
        <translation>%1 的属性通配符无法沿用到此限制</translation>
    </message>
    <message>
        <source>The constraint %1 is left out, because XSD allows only simple paths in it and in its key</source>
        <translation>约束 %1 被略去，因为 XSD 在其中及其键中只允许简单路径</translation>
    </message>
    <message>
        <source>An empty target namespace is read as none</source>
        <translation>空的目标命名空间按没有目标命名空间读取</translation>
    </message>
    <message>
        <source>In %1, %2 has no effect here</source>
        <translation>在%1中，%2 在此不起作用</translation>
    </message>
    <message>
        <source>By %1, %2 is in the default namespace, which has no such name. It is read as tools of the time did</source>
        <translation>按%1，%2 属于默认命名空间，而其中没有此名称。现按当时工具的方式读取</translation>
    </message>
    <message>
        <source>In %1, there is no type %2. It is read as in XSD</source>
        <translation>在%1中没有类型 %2。现按 XSD 读取</translation>
    </message>
    <message>
        <source>In %1, an &apos;all&apos; group must occur exactly once</source>
        <translation>在%1中，&apos;all&apos; 组必须恰好出现一次</translation>
    </message>
    <message>
        <source>In %1, a member of an &apos;all&apos; group can occur at most once</source>
        <translation>在%1中，&apos;all&apos; 组的成员最多只能出现一次</translation>
    </message>
    <message>
        <source>a complex type can only extend a simple type</source>
        <translation>复杂类型只能扩展简单类型</translation>
    </message>
    <message>
        <source>a complex type whose content is text cannot be extended</source>
        <translation>内容为文本的复杂类型不能被扩展</translation>
    </message>
    <message>
        <source>a restriction of a complex type whose content is text cannot declare attributes</source>
        <translation>对内容为文本的复杂类型的限制不能声明属性</translation>
    </message>
    <message>
        <source>this type cannot be empty, because it keeps the content of its base</source>
        <translation>此类型不能为空，因为它保留其基类型的内容</translation>
    </message>
    <message>
        <source>A type that has %1 can say nothing about its base, content or attributes beside it</source>
        <translation>含有 %1 的类型不能在其旁另行说明基类型、内容或属性</translation>
    </message>
    <message>
        <source>a type with a &apos;base&apos; needs &apos;derivedBy&apos;</source>
        <translation>带有 &apos;base&apos; 的类型需要 &apos;derivedBy&apos;</translation>
    </message>
    <message>
        <source>facets can stand only in a restriction of a complex type whose content is text</source>
        <translation>刻面只能出现在对内容为文本的复杂类型的限制中</translation>
    </message>
    <message>
        <source>a type whose content is text cannot have child elements</source>
        <translation>内容为文本的类型不能有子元素</translation>
    </message>
    <message>
        <source>In %1, %2</source>
        <translation>在%1中，%2</translation>
    </message>
    <message>
        <source>The encoding must be &apos;hex&apos; or &apos;base64&apos;</source>
        <translation>编码必须是 &apos;hex&apos; 或 &apos;base64&apos;</translation>
    </message>
    <message>
        <source>The facet &apos;encoding&apos; is checked only where the base is &apos;binary&apos; itself</source>
        <translation>仅当基类型就是 &apos;binary&apos; 时才检查刻面 &apos;encoding&apos;</translation>
    </message>
    <message>
        <source>An ID can have no default or fixed value here, so that is left out</source>
        <translation>ID 在此不能有默认值或固定值，因此将其略去</translation>
    </message>
    <message>
        <source>XSD accepts any spelling of the fixed value %1, where the draft asks for that very string</source>
        <translation>XSD 接受固定值 %1 的任何写法，而草案要求与该字符串完全相同</translation>
    </message>
    <message>
        <source>In %1, %2 needs at least two members</source>
        <translation>在%1中，%2 至少需要两个成员</translation>
    </message>
    <message>
        <source>%1 declares a namespace, so this declaration of it is not checked</source>
        <translation>%1 用于声明命名空间，因此不检查对它的这一声明</translation>
    </message>
    <message>
        <source>All of %1 is included, whatever is chosen here</source>
        <translation>无论此处如何选择，都会包含 %1 的全部内容</translation>
    </message>
    <message>
        <source>An element type that refers to an archetype cannot add to it: use &apos;refines&apos;</source>
        <translation>引用原型的元素类型不能向其添加内容：请使用 &apos;refines&apos;</translation>
    </message>
    <message>
        <source>The group %1 has no attribute %2</source>
        <translation>组 %1 没有属性 %2</translation>
    </message>
    <message>
        <source>&apos;#all&apos; or a list of %1</source>
        <translation>&apos;#all&apos; 或由 %1 组成的列表</translation>
    </message>
    <message>
        <source>a name without a colon</source>
        <translation>不含冒号的名称</translation>
    </message>
    <message>
        <source>a whole number from 0</source>
        <translation>从 0 起的整数</translation>
    </message>
    <message>
        <source>In %1, %2 needs the attribute %3</source>
        <translation>在%1中，%2 需要属性 %3</translation>
    </message>
    <message>
        <source>In %1, %2 needs a child: %3</source>
        <translation>在%1中，%2 需要一个子元素：%3</translation>
    </message>
    <message>
        <source>In %1, %2 must be %3</source>
        <translation>在%1中，%2 必须是 %3</translation>
    </message>
    <message>
        <source>In %1, %2 cannot hold text</source>
        <translation>在%1中，%2 不能包含文本</translation>
    </message>
    <message>
        <source>%1 is not in the namespace of %2</source>
        <translation>%1 不在%2的命名空间中</translation>
    </message>
    <message>
        <source>In %1, %2 cannot hold %3 as well as the %4 before it</source>
        <translation>在%1中，%2 已含有前面的 %4，不能再包含 %3</translation>
    </message>
    <message>
        <source>In %1, %2 cannot stand in %3. It is read as in another version of XML Schema</source>
        <translation>在%1中，%2 不能出现在 %3 内。现按 XML Schema 的另一版本读取</translation>
    </message>
    <message>
        <source>In XSchema, the global attribute %1 can be defined only once</source>
        <translation>在 XSchema 中，全局属性 %1 只能定义一次</translation>
    </message>
    <message>
        <source>An XSchema must begin with an XML declaration</source>
        <translation>XSchema 必须以 XML 声明开头</translation>
    </message>
    <message>
        <source>The attribute wildcard of an extension must allow all that the one in %1 does</source>
        <translation>扩展的属性通配符必须允许 %1 中的通配符所允许的一切</translation>
    </message>
    <message>
        <source>Through %1, the element %2 would be in its own equivalence class</source>
        <translation>经由 %1，元素 %2 会属于其自身的等价类</translation>
    </message>
    <message>
        <source>The path is nested too deeply</source>
        <translation>路径嵌套过深</translation>
    </message>
    <message>
        <source>The path is not valid XPath: %1</source>
        <translation>路径不是有效的 XPath：%1</translation>
    </message>
    <message>
        <source>Together the attribute wildcards here allow %1, which %2 cannot express</source>
        <translation>此处的属性通配符合起来允许%1，%2无法表达</translation>
    </message>
    <message>
        <source>In XSchema, only spaces can separate the names in a value</source>
        <translation>在 XSchema 中，值里的名称只能用空格分隔</translation>
    </message>
    <message>
        <source>%1 is declared %2, so it cannot hold even a comment or a reference</source>
        <translation>%1 声明为 %2，因此连注释或引用也不能包含</translation>
    </message>
    <message>
        <source>Element %1 cannot have %2: its declaration does not say %3=&quot;true&quot;</source>
        <translation>元素 %1 不能有 %2：其声明未写 %3=&quot;true&quot;</translation>
    </message>
    <message>
        <source>Element %1 cannot be null: it has the fixed value %2</source>
        <translation>元素 %1 不能为 null：它有固定值 %2</translation>
    </message>
    <message>
        <source>The type %1 has no counterpart today, so the declared type is used</source>
        <translation>类型 %1 如今没有对应项，因此使用所声明的类型</translation>
    </message>
    <message>
        <source>Element %1 is declared %3, so it cannot be %2</source>
        <translation>元素 %1 声明为 %3，因此不能作为 %2</translation>
    </message>
    <message>
        <source>Element %1 is null, so it must be empty, but it contains %2</source>
        <translation>元素 %1 为 null，因此必须为空，但它包含 %2</translation>
    </message>
    <message>
        <source>The selector %1 may select only elements within %2</source>
        <translation>选择器 %1 只能选择 %2 内部的元素</translation>
    </message>
    <message>
        <source>The path %1 fails here: %2</source>
        <translation>路径 %1 在此失败：%2</translation>
    </message>
</context>
<context>
    <name>studio::AnalysisScheduler</name>
    <message>
        <source>Loading and validating</source>
        <translation>正在加载并验证</translation>
    </message>
</context>
<context>
    <name>studio::BindingChooser</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
    <message>
        <source>You chose this schema.</source>
        <translation>您选择了此模式。</translation>
    </message>
    <message>
        <source>This schema was named on the command line.</source>
        <translation>此模式是在命令行中指定的。</translation>
    </message>
    <message>
        <source>The project names this schema.</source>
        <translation>项目指定了此模式。</translation>
    </message>
    <message>
        <source>The document names this schema itself.</source>
        <translation>文档自身指定了此模式。</translation>
    </message>
    <message>
        <source>This open schema declares the document&apos;s root element.</source>
        <translation>这个已打开的模式声明了文档的根元素。</translation>
    </message>
    <message>
        <source>This file is checked as part of:</source>
        <translation>此文件作为以下模式的一部分接受检查：</translation>
    </message>
    <message>
        <source>Without a schema, only well-formedness is checked.</source>
        <translation>没有模式时，只检查是否良构。</translation>
    </message>
    <message>
        <source>Validate &amp;Against</source>
        <translation>验证依据(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Choose a File…</source>
        <translation>选择文件(&amp;C)…</translation>
    </message>
    <message>
        <source>XSD &amp;Version</source>
        <translation>XSD 版本(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Automatic: 1.0, Unless the Schema Needs 1.1</source>
        <translation>自动：1.0，除非模式需要 1.1(&amp;A)</translation>
    </message>
    <message>
        <source>XSD 1.&amp;0</source>
        <translation>XSD 1.&amp;0</translation>
    </message>
    <message>
        <source>XSD 1.&amp;1</source>
        <translation>XSD 1.&amp;1</translation>
    </message>
    <message>
        <source>The version of XML Schema in force</source>
        <translation>当前生效的 XML Schema 版本</translation>
    </message>
    <message>
        <source>Go to an XML document to choose its schema</source>
        <translation>切换到 XML 文档以选择其模式</translation>
    </message>
    <message>
        <source>&amp;Automatic: the Document&apos;s Own Hints, or an Open Schema</source>
        <translation>自动：文档自身的提示或已打开的模式(&amp;A)</translation>
    </message>
    <message>
        <source>Start from the &amp;Root Element&apos;s Name</source>
        <translation>从根元素的名称开始(&amp;R)</translation>
    </message>
    <message>
        <source>Select an Element or a Type to Start from It</source>
        <translation>选择元素或类型以从其开始</translation>
    </message>
    <message>
        <source>&amp;Start from %1</source>
        <translation>从 %1 开始(&amp;S)</translation>
    </message>
    <message>
        <source>Choose a Schema</source>
        <translation>选择模式</translation>
    </message>
    <message>
        <source>XML Schemas (*.xsd);;All files (*)</source>
        <translation>XML 模式 (*.xsd);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Schema</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>No schema: choose one</source>
        <translation>没有模式：请选择</translation>
    </message>
    <message>
        <source>Schema: %1</source>
        <translation>模式：%1</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1，从 %2 开始</translation>
    </message>
    <message>
        <source>Read as %1</source>
        <translation>按 %1 读取</translation>
    </message>
    <message>
        <source>XSD (auto)</source>
        <translation>XSD（自动）</translation>
    </message>
    <message>
        <source>XSD 1.1</source>
        <translation>XSD 1.1</translation>
    </message>
    <message>
        <source>XSD 1.0</source>
        <translation>XSD 1.0</translation>
    </message>
    <message>
        <source>%1 (auto)</source>
        <translation>%1（自动）</translation>
    </message>
    <message>
        <source>A catalog gives this schema for the namespace of the root element.</source>
        <translation>目录为根元素的命名空间指定了此模式。</translation>
    </message>
</context>
<context>
    <name>studio::CommandQueue</name>
    <message>
        <source>You moved on while the last command was waiting for the check, so it was not carried out.</source>
        <translation>上一条命令等待检查时您已移到别处，因此该命令未被执行。</translation>
    </message>
    <message>
        <source>The commands that were waiting for that task were not carried out.</source>
        <translation>等待该任务的命令未被执行。</translation>
    </message>
</context>
<context>
    <name>studio::Commands</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>转到(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>设计(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Refactor</source>
        <translation>重构(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Schema</source>
        <translation>模式(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>项目(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
</context>
<context>
    <name>studio::ComparisonDialog</name>
    <message>
        <source>Changes Between the Schemas</source>
        <translation>模式之间的变更</translation>
    </message>
    <message>
        <source>Breaking: some documents that were valid are no longer.</source>
        <translation>不兼容：某些原本有效的文档不再有效。</translation>
    </message>
    <message>
        <source>Undecided: no broken document was found, but there may be one.</source>
        <translation>未确定：未找到受影响的文档，但可能存在。</translation>
    </message>
    <message>
        <source>Compatible: documents that were valid still are.</source>
        <translation>兼容：原本有效的文档依然有效。</translation>
    </message>
    <message>
        <source>Open the &amp;Witness</source>
        <translation>打开反例(&amp;W)</translation>
    </message>
    <message>
        <source>Breaking (%1)</source>
        <translation>不兼容（%1）</translation>
    </message>
    <message>
        <source>Undecided (%1)</source>
        <translation>未确定（%1）</translation>
    </message>
    <message>
        <source>Breaking only with xsi:type (%1)</source>
        <translation>仅在使用 xsi:type 时不兼容（%1）</translation>
    </message>
    <message>
        <source>Harmless (%1)</source>
        <translation>无影响（%1）</translation>
    </message>
    <message>
        <source>Old: %1, line %2</source>
        <translation>旧：%1，第 %2 行</translation>
    </message>
    <message>
        <source>New: %1, line %2</source>
        <translation>新：%1，第 %2 行</translation>
    </message>
    <message>
        <source>No witness</source>
        <translation>没有反例</translation>
    </message>
    <message>
        <source>Valid before, and not now</source>
        <translation>之前有效，现在无效</translation>
    </message>
    <message>
        <source>Paths not shown: %1 or more</source>
        <translation>未显示的路径：至少 %1 条</translation>
    </message>
    <message>
        <source>Paths not shown: %1</source>
        <translation>未显示的路径：%1 条</translation>
    </message>
    <message>
        <source>It shows in no document</source>
        <translation>不出现在任何文档中</translation>
    </message>
    <message>
        <source>Where it shows</source>
        <translation>出现位置</translation>
    </message>
</context>
<context>
    <name>studio::CompletionController</name>
    <message>
        <source>Comp&amp;lete</source>
        <translation>补全(&amp;L)</translation>
    </message>
    <message>
        <source>Finding completions</source>
        <translation>正在查找补全项</translation>
    </message>
</context>
<context>
    <name>studio::CompletionList</name>
    <message>
        <source>Completions</source>
        <translation>补全建议</translation>
    </message>
</context>
<context>
    <name>studio::ContentPanel</name>
    <message>
        <source>Children that %1 accepts, tried on its base %2</source>
        <translation>%1 接受的子元素，在其基类型 %2 上试验</translation>
    </message>
    <message>
        <source>The example of the problem in %1</source>
        <translation>%1 中问题的示例</translation>
    </message>
    <message>
        <source>Select a complex type, or put the caret on an element that has children.</source>
        <translation>请选择复杂类型，或将光标放在有子元素的元素上。</translation>
    </message>
    <message>
        <source>The schema gives no content model to this element, or to any around it.</source>
        <translation>模式未给此元素及其任何外层元素指定内容模型。</translation>
    </message>
    <message>
        <source>%1 : %2</source>
        <translation>%1 : %2</translation>
    </message>
    <message>
        <source>Preparing the content model</source>
        <translation>正在准备内容模型</translation>
    </message>
</context>
<context>
    <name>studio::CrashRecovery</name>
    <message>
        <source>Unsaved edits would not survive a crash: %1</source>
        <translation>未保存的编辑在崩溃后将无法恢复：%1</translation>
    </message>
    <message>
        <source>The unsaved edits in &apos;%1&apos; are damaged or from a newer version. They are not used or changed.</source>
        <translation>“%1”中未保存的编辑已损坏或来自更新的版本，不会被使用或更改。</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>未保存的更改</translation>
    </message>
    <message>
        <source>XSD Studio ended unexpectedly, and has kept your unsaved edits to:

%1</source>
        <translation>XSD Studio 意外退出，已保留您对以下文件未保存的编辑：

%1</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>Ask &amp;Next Time</source>
        <translation>下次再问(&amp;N)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; may have changed on disk since you made these edits. Undo shows what it holds now.</source>
        <translation>自您做出这些编辑以来，磁盘上的“%1”可能已更改。撤销可查看其当前内容。</translation>
    </message>
</context>
<context>
    <name>studio::DebuggerController</name>
    <message>
        <source>Content Model</source>
        <translation>内容模型</translation>
    </message>
    <message>
        <source>Content Model Debu&amp;gger</source>
        <translation>内容模型调试器(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Playground for Models and Patterns</source>
        <translation>模型与正则模式练习场(&amp;P)</translation>
    </message>
</context>
<context>
    <name>studio::DesignCommands</name>
    <message>
        <source>The test, such as @min le @max</source>
        <translation>测试，例如 @min le @max</translation>
    </message>
    <message>
        <source>The group to use</source>
        <translation>要使用的组</translation>
    </message>
    <message>
        <source>The name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Cannot open &apos;%1&apos;. %2.</source>
        <translation>无法打开“%1”。%2。</translation>
    </message>
    <message>
        <source>Add &amp;Inside</source>
        <translation>在内部添加(&amp;I)</translation>
    </message>
    <message>
        <source>Add &amp;After</source>
        <translation>在后面添加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;New Top-Level</source>
        <translation>新建顶层组件(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Element…</source>
        <translation>元素(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Complex Type…</source>
        <translation>复杂类型(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Simple Type…</source>
        <translation>简单类型(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Attribute…</source>
        <translation>属性(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Group…</source>
        <translation>组(&amp;G)…</translation>
    </message>
    <message>
        <source>A&amp;ttribute Group…</source>
        <translation>属性组(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Sequence</source>
        <translation>序列(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Choice</source>
        <translation>选择(&amp;C)</translation>
    </message>
    <message>
        <source>A&amp;ll, in Any Order</source>
        <translation>全部，任意顺序(&amp;L)</translation>
    </message>
    <message>
        <source>An&amp;y Element</source>
        <translation>任意元素(&amp;Y)</translation>
    </message>
    <message>
        <source>A&amp;ny Attribute</source>
        <translation>任意属性(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Key…</source>
        <translation>键(&amp;K)…</translation>
    </message>
    <message>
        <source>Key &amp;Reference…</source>
        <translation>键引用(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Unique Values…</source>
        <translation>唯一值(&amp;U)…</translation>
    </message>
    <message>
        <source>Assert&amp;ion…</source>
        <translation>断言(&amp;I)…</translation>
    </message>
    <message>
        <source>Add a Child &amp;Element…</source>
        <translation>添加子元素(&amp;E)…</translation>
    </message>
    <message>
        <source>Add the Ne&amp;xt Element…</source>
        <translation>添加下一个元素(&amp;X)…</translation>
    </message>
    <message>
        <source>Add an Attri&amp;bute…</source>
        <translation>添加属性(&amp;B)…</translation>
    </message>
    <message>
        <source>Include or I&amp;mport a File…</source>
        <translation>包含或导入文件(&amp;M)…</translation>
    </message>
    <message>
        <source>Move &amp;Up</source>
        <translation>上移(&amp;U)</translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation>下移(&amp;W)</translation>
    </message>
    <message>
        <source>Cu&amp;t Component</source>
        <translation>剪切组件(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy Component</source>
        <translation>复制组件(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste Component</source>
        <translation>粘贴组件(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Delete Component</source>
        <translation>删除组件(&amp;D)</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Edit P&amp;roperties</source>
        <translation>编辑特性(&amp;R)</translation>
    </message>
    <message>
        <source>Type it, and press Enter.</source>
        <translation>输入后按回车键。</translation>
    </message>
    <message>
        <source>new</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>refer to it</source>
        <translation>引用它</translation>
    </message>
    <message>
        <source>Include or Import a Schema</source>
        <translation>包含或导入模式</translation>
    </message>
    <message>
        <source>XML Schemas (*.xsd);;All files (*)</source>
        <translation>XML 模式 (*.xsd);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Select a part of the schema first, in the diagram, in a tree or with the caret.</source>
        <translation>请先在图中、树中或用光标选择模式的一部分。</translation>
    </message>
    <message>
        <source>Editing the schema</source>
        <translation>正在编辑模式</translation>
    </message>
</context>
<context>
    <name>studio::DiagnosticMarks</name>
    <message>
        <source>Error: %1</source>
        <translation>错误：%1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告：%1</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>另有 %n 个。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>studio::DiagramCommands</name>
    <message>
        <source>Diagram</source>
        <translation>图</translation>
    </message>
    <message>
        <source>&amp;Diagram</source>
        <translation>图(&amp;D)</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>两者</translation>
    </message>
    <message>
        <source>&amp;Both</source>
        <translation>两者(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Kind of Diagram</source>
        <translation>图的种类(&amp;K)</translation>
    </message>
</context>
<context>
    <name>studio::DiagramTools</name>
    <message>
        <source>Show in the &amp;Text</source>
        <translation>在文本中显示(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Start the Diagram Here</source>
        <translation>从此处开始绘图(&amp;S)</translation>
    </message>
    <message>
        <source>Go to Its T&amp;ype</source>
        <translation>转到其类型(&amp;Y)</translation>
    </message>
    <message>
        <source>Show What Its &amp;Derivation Changes</source>
        <translation>显示其派生带来的变更(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Hide from the Graph</source>
        <translation>从关系图中隐藏(&amp;H)</translation>
    </message>
    <message>
        <source>Open One More Level</source>
        <translation>再展开一层</translation>
    </message>
    <message>
        <source>Close One Level</source>
        <translation>收起一层</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适应窗口</translation>
    </message>
    <message>
        <source>Actual Size</source>
        <translation>实际大小</translation>
    </message>
    <message>
        <source>Kind of diagram</source>
        <translation>图的种类</translation>
    </message>
    <message>
        <source>What to Show</source>
        <translation>显示内容</translation>
    </message>
    <message>
        <source>The &amp;Whole Schema</source>
        <translation>整个模式(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Documentation</source>
        <translation>文档说明(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Built-in Types</source>
        <translation>内置类型(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Anonymous Types</source>
        <translation>匿名类型(&amp;A)</translation>
    </message>
    <message>
        <source>Overview &amp;Map</source>
        <translation>缩略图(&amp;M)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>&amp;Export as SVG, PNG or PDF…</source>
        <translation>导出为 SVG、PNG 或 PDF(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Copy as a Picture</source>
        <translation>复制为图片(&amp;C)</translation>
    </message>
    <message>
        <source>Find (/)</source>
        <translation>查找 (/)</translation>
    </message>
    <message>
        <source>Find in the diagram</source>
        <translation>在图中查找</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Not in this diagram. Ctrl+K finds any component.</source>
        <translation>不在此图中。按 Ctrl+K 可查找任何组件。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Export the Diagram</source>
        <translation>导出图</translation>
    </message>
    <message>
        <source>SVG (*.svg);;PNG (*.png);;PDF (*.pdf)</source>
        <translation>SVG (*.svg);;PNG (*.png);;PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Export Failed</source>
        <translation>导出失败</translation>
    </message>
    <message>
        <source>Cannot write &apos;%1&apos;. %2.</source>
        <translation>无法写入“%1”。%2。</translation>
    </message>
</context>
<context>
    <name>studio::DiagramView</name>
    <message>
        <source>Diagram</source>
        <translation>图</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>正在加载…</translation>
    </message>
    <message>
        <source>This schema is empty. Click here and press E to add an element, or use the Design menu.</source>
        <translation>此模式为空。单击此处并按 E 添加元素，或使用“设计”菜单。</translation>
    </message>
    <message numerus="yes">
        <source>Laying out %Ln node(s)…</source>
        <translation>
            <numerusform>正在排布 %Ln 个节点…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>studio::DocumentManager</name>
    <message>
        <source>It is a binary file, not XML text</source>
        <translation>这是二进制文件，不是 XML 文本</translation>
    </message>
    <message>
        <source>Cannot open &apos;%1&apos;. %2.</source>
        <translation>无法打开“%1”。%2。</translation>
    </message>
    <message>
        <source>untitled-%1</source>
        <translation>未命名-%1</translation>
    </message>
    <message>
        <source>That file is open in another tab. Close it first, or choose another name</source>
        <translation>该文件已在另一个标签页中打开。请先关闭它，或选择其他名称</translation>
    </message>
    <message>
        <source>Cannot save &apos;%1&apos;. %2.</source>
        <translation>无法保存“%1”。%2。</translation>
    </message>
</context>
<context>
    <name>studio::DocumentViews</name>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>文本(&amp;T)</translation>
    </message>
</context>
<context>
    <name>studio::DownloadCommands</name>
    <message>
        <source>Download &amp;Missing Schemas…</source>
        <translation>下载缺失的模式(&amp;M)…</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not on this computer. Schema &gt; Download Missing Schemas can fetch it.</source>
        <translation>“%1”不在本机上。可通过“模式 &gt; 下载缺失的模式”获取。</translation>
    </message>
    <message>
        <source>No remote schema is missing.</source>
        <translation>没有缺失的远程模式。</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>下载</translation>
    </message>
    <message>
        <source>Download these, and the files beside them that they need?

%1</source>
        <translation>是否下载以下文件及其所需的相邻文件？

%1</translation>
    </message>
    <message>
        <source>&amp;Download</source>
        <translation>下载(&amp;D)</translation>
    </message>
    <message>
        <source>Download Remote Schemas A&amp;gain…</source>
        <translation>重新下载远程模式(&amp;G)…</translation>
    </message>
    <message>
        <source>The downloaded copy of &apos;%1&apos; is damaged. Schema &gt; Download Remote Schemas Again can replace it.</source>
        <translation>下载的“%1”副本已损坏。可通过“模式 &gt; 重新下载远程模式”替换它。</translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation>正在下载</translation>
    </message>
    <message>
        <source>The open documents use no downloaded schema.</source>
        <translation>打开的文档未使用任何已下载的模式。</translation>
    </message>
    <message>
        <source>…and %1 more.</source>
        <translation>…另有 %1 条。</translation>
    </message>
</context>
<context>
    <name>studio::Downloader</name>
    <message>
        <source>There is not enough memory</source>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation>正在下载</translation>
    </message>
    <message>
        <source>&apos;%1&apos; was left out: one download takes at most %L2 files.</source>
        <translation>已略过“%1”：一次下载最多 %L2 个文件。</translation>
    </message>
    <message>
        <source>It is larger than %1 bytes</source>
        <translation>大于 %1 字节</translation>
    </message>
    <message>
        <source>The server did not answer in time</source>
        <translation>服务器未及时响应</translation>
    </message>
    <message>
        <source>Cannot download &apos;%1&apos;. %2.</source>
        <translation>无法下载“%1”。%2。</translation>
    </message>
    <message>
        <source>It was cancelled</source>
        <translation>已取消</translation>
    </message>
</context>
<context>
    <name>studio::EditApplier</name>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is read-only, so nothing was changed.</source>
        <translation>“%1”是只读的，未作任何更改。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has changed in the meantime, so nothing was done. Try again.</source>
        <translation>“%1”在此期间已更改，未执行任何操作。请重试。</translation>
    </message>
    <message>
        <source>That change was to several files, and &apos;%1&apos; has been edited since. Undo there first.</source>
        <translation>该更改涉及多个文件，而“%1”此后又被编辑过。请先在那里撤销。</translation>
    </message>
</context>
<context>
    <name>studio::Editor</name>
    <message>
        <source>Text editor</source>
        <translation>文本编辑器</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
</context>
<context>
    <name>studio::EditorArea</name>
    <message>
        <source>Open a schema or an XML document (Ctrl+O), or drop files here.

Ctrl+N starts a new schema, and the File menu has an example.</source>
        <translation>打开模式或 XML 文档（Ctrl+O），或将文件拖放到此处。

按 Ctrl+N 新建模式；“文件”菜单中有示例。</translation>
    </message>
    <message>
        <source>&amp;Move Tab to the Other Side</source>
        <translation>将标签页移到另一侧(&amp;M)</translation>
    </message>
    <message>
        <source>Split &amp;Left and Right</source>
        <translation>左右拆分(&amp;L)</translation>
    </message>
    <message>
        <source>Next &amp;Tab</source>
        <translation>下一个标签页(&amp;T)</translation>
    </message>
    <message>
        <source>Previous T&amp;ab</source>
        <translation>上一个标签页(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Other Side of the Split</source>
        <translation>拆分的另一侧(&amp;O)</translation>
    </message>
</context>
<context>
    <name>studio::FileCommands</name>
    <message>
        <source>&amp;New Schema</source>
        <translation>新建模式(&amp;N)</translation>
    </message>
    <message>
        <source>New XML &amp;Document</source>
        <translation>新建 XML 文档(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open the &amp;Example</source>
        <translation>打开示例(&amp;E)</translation>
    </message>
    <message>
        <source>Examples in Older &amp;Languages</source>
        <translation>较早语言的示例(&amp;L)</translation>
    </message>
    <message>
        <source>DTD</source>
        <translation>DTD</translation>
    </message>
    <message>
        <source>XSchema, 1998</source>
        <translation>XSchema（1998）</translation>
    </message>
    <message>
        <source>Draft of May 1999</source>
        <translation>1999 年 5 月草案</translation>
    </message>
    <message>
        <source>Draft of April 2000</source>
        <translation>2000 年 4 月草案</translation>
    </message>
    <message>
        <source>Draft of October 2000</source>
        <translation>2000 年 10 月草案</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Save A&amp;ll</source>
        <translation>全部保存(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>Close All &amp;Tabs</source>
        <translation>关闭所有标签页(&amp;T)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; was not opened.</source>
        <translation>未打开“%1”。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has very long lines, which are shown only around the caret. Edit &gt; Format breaks them up.</source>
        <translation>“%1”含有很长的行，只显示光标附近的部分。可用“编辑 &gt; 格式化”将其拆分。</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>未保存的更改</translation>
    </message>
    <message>
        <source>Save the changes to &apos;%1&apos;?

If you do not, they will be lost.</source>
        <translation>是否保存对“%1”的更改？

如果不保存，更改将丢失。</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation>不保存(&amp;D)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>File Changed</source>
        <translation>文件已更改</translation>
    </message>
    <message>
        <source>Another program has changed &apos;%1&apos;. Overwrite its changes?

To keep both versions, cancel and use Save As.</source>
        <translation>另一个程序更改了“%1”。是否覆盖其更改？

若要保留两个版本，请取消并使用“另存为”。</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>覆盖(&amp;O)</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Schemas and XML documents (*.xsd *.xml *.dtd *.xsc *.xsdproj);;All files (*)</source>
        <translation>模式和 XML 文档 (*.xsd *.xml *.dtd *.xsc *.xsdproj);;所有文件 (*)</translation>
    </message>
    <message>
        <source>%1 — %2</source>
        <translation>%1 — %2</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>清空列表(&amp;C)</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is no longer on disk. Save it again?

If you do not, this last copy will be lost.</source>
        <translation>“%1”已不在磁盘上。要重新保存吗？

否则这最后一份副本将会丢失。</translation>
    </message>
</context>
<context>
    <name>studio::FileWatcher</name>
    <message>
        <source>&apos;%1&apos; has changed, but cannot be read again. %2.</source>
        <translation>“%1”已更改，但无法重新读取。%2。</translation>
    </message>
    <message>
        <source>File Changed</source>
        <translation>文件已更改</translation>
    </message>
    <message>
        <source>Another program has changed &apos;%1&apos;, and you have unsaved edits to it.</source>
        <translation>另一个程序更改了“%1”，而您对它有未保存的编辑。</translation>
    </message>
    <message>
        <source>&amp;Keep My Edits</source>
        <translation>保留我的编辑(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Load the File</source>
        <translation>加载文件(&amp;L)</translation>
    </message>
    <message>
        <source>Another program has deleted or moved &apos;%1&apos;. Saving puts it back.</source>
        <translation>另一个程序已删除或移动“%1”。保存可将其恢复。</translation>
    </message>
</context>
<context>
    <name>studio::FindBar</name>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>替换为</translation>
    </message>
    <message>
        <source>Aa</source>
        <translation>Aa</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>区分大小写</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>全词</translation>
    </message>
    <message>
        <source>Whole words only</source>
        <translation>仅匹配整个单词</translation>
    </message>
    <message>
        <source>Regular expression; $1 in the replacement is its first group</source>
        <translation>正则表达式；替换文本中的 $1 是其第一个组</translation>
    </message>
    <message>
        <source>%1, wrapped</source>
        <translation>%1，已回绕</translation>
    </message>
    <message>
        <source>%L1 replaced</source>
        <translation>已替换 %L1 处</translation>
    </message>
    <message>
        <source>Previous match (Shift+Enter)</source>
        <translation>上一个匹配（Shift+Enter）</translation>
    </message>
    <message>
        <source>Next match (Enter)</source>
        <translation>下一个匹配（Enter）</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>关闭（Esc）</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Replace &amp;All</source>
        <translation>全部替换(&amp;A)</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>No matches</source>
        <translation>没有匹配</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>%L1 found</source>
        <translation>找到 %L1 处</translation>
    </message>
</context>
<context>
    <name>studio::Finder</name>
    <message>
        <source>You stopped it.</source>
        <translation>您已将其停止。</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>正在搜索</translation>
    </message>
</context>
<context>
    <name>studio::FixCommands</name>
    <message>
        <source>&amp;Quick Fix</source>
        <translation>快速修复(&amp;Q)</translation>
    </message>
    <message>
        <source>F&amp;ormat</source>
        <translation>格式化(&amp;O)</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>切换注释(&amp;M)</translation>
    </message>
    <message>
        <source>Looking for fixes</source>
        <translation>正在查找修复</translation>
    </message>
    <message>
        <source>No fix is known for this line</source>
        <translation>此行没有已知的修复</translation>
    </message>
    <message>
        <source>Formatting</source>
        <translation>正在格式化</translation>
    </message>
</context>
<context>
    <name>studio::Generation</name>
    <message>
        <source>Cannot write &apos;%1&apos;. %2.</source>
        <translation>无法写入“%1”。%2。</translation>
    </message>
    <message>
        <source>You stopped the writing, so only some of the files are in &apos;%1&apos;.</source>
        <translation>您已停止写入，因此“%1”中只有部分文件。</translation>
    </message>
    <message>
        <source>Nothing was written: &apos;%1&apos; is one of the files to read.</source>
        <translation>未写入任何内容：“%1”是输入文件之一。</translation>
    </message>
    <message>
        <source>Replace the %1 files of the same names in &apos;%2&apos;?</source>
        <translation>是否替换“%2”中的 %1 个同名文件？</translation>
    </message>
    <message>
        <source>Further warnings, which xsdtool lists: %1</source>
        <translation>其余警告（可用 xsdtool 列出）：%1</translation>
    </message>
</context>
<context>
    <name>studio::GraphLayout</name>
    <message>
        <source>This view needs the program dot from Graphviz. On Debian or Ubuntu: sudo apt install graphviz</source>
        <translation>此视图需要 Graphviz 的 dot 程序。在 Debian 或 Ubuntu 上：sudo apt install graphviz</translation>
    </message>
    <message>
        <source>Graphviz could not lay this graph out. %1</source>
        <translation>Graphviz 无法排布此图。%1</translation>
    </message>
    <message>
        <source>You stopped it.</source>
        <translation>您已将其停止。</translation>
    </message>
    <message>
        <source>Laying out the graph</source>
        <translation>正在布局图形</translation>
    </message>
</context>
<context>
    <name>studio::InspectionPanels</name>
    <message>
        <source>Inspector</source>
        <translation>检查器</translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translation>检查器(&amp;I)</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>大纲</translation>
    </message>
    <message>
        <source>&amp;Outline of the Instance</source>
        <translation>实例大纲(&amp;O)</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>组件</translation>
    </message>
    <message>
        <source>&amp;Components</source>
        <translation>组件(&amp;C)</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>T&amp;ypes</source>
        <translation>类型(&amp;Y)</translation>
    </message>
    <message>
        <source>Substitutions</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>&amp;Substitutions</source>
        <translation>替换(&amp;S)</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Fil&amp;es</source>
        <translation>文件(&amp;E)</translation>
    </message>
</context>
<context>
    <name>studio::Inspector</name>
    <message>
        <source>Inspector</source>
        <translation>检查器</translation>
    </message>
    <message>
        <source>Put the caret on an element, or select a component, to see its properties here.</source>
        <translation>将光标放在元素上或选择组件，其特性会显示在此。</translation>
    </message>
</context>
<context>
    <name>studio::InspectorBrowser</name>
    <message>
        <source>and %L1 more…</source>
        <translation>另有 %L1 个…</translation>
    </message>
</context>
<context>
    <name>studio::InstanceModel</name>
    <message>
        <source>not checked</source>
        <translation>未检查</translation>
    </message>
</context>
<context>
    <name>studio::InstanceOutline</name>
    <message>
        <source>Outline of the instance</source>
        <translation>实例大纲</translation>
    </message>
    <message>
        <source>Open an XML document that has a schema to see its elements and their types here.</source>
        <translation>打开带有模式的 XML 文档后，其元素及类型会显示在此。</translation>
    </message>
    <message>
        <source>Go to the &amp;Declaration</source>
        <translation>转到声明(&amp;D)</translation>
    </message>
</context>
<context>
    <name>studio::JobCommands</name>
    <message>
        <source>Compare with an &amp;Older Version…</source>
        <translation>与旧版本比较(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Infer a Schema from Instances…</source>
        <translation>从实例推断模式(&amp;I)…</translation>
    </message>
    <message>
        <source>Choose the Instances</source>
        <translation>选择实例</translation>
    </message>
    <message>
        <source>&amp;Flatten into a Folder…</source>
        <translation>扁平化到文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Write &amp;Documentation into a Folder…</source>
        <translation>将文档写入文件夹(&amp;D)…</translation>
    </message>
    <message>
        <source>New &amp;Instance</source>
        <translation>新建实例(&amp;I)</translation>
    </message>
    <message>
        <source>New &amp;Minimal Instance of the Schema…</source>
        <translation>新建模式的最小实例(&amp;M)…</translation>
    </message>
    <message>
        <source>New &amp;Full Instance of the Schema…</source>
        <translation>新建模式的完整实例(&amp;F)…</translation>
    </message>
    <message>
        <source>New &amp;Random Instance of the Schema…</source>
        <translation>新建模式的随机实例(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation>转换(&amp;C)</translation>
    </message>
    <message>
        <source>Convert to &amp;XSD…</source>
        <translation>转换为 &amp;XSD…</translation>
    </message>
    <message>
        <source>Convert to a &amp;DTD…</source>
        <translation>转换为 &amp;DTD…</translation>
    </message>
    <message>
        <source>Convert to X&amp;Schema…</source>
        <translation>转换为 X&amp;Schema…</translation>
    </message>
    <message>
        <source>Open a schema first, or an instance that has one.</source>
        <translation>请先打开模式，或带有模式的实例。</translation>
    </message>
    <message>
        <source>The schema has errors. Mend them first.</source>
        <translation>模式有错误。请先修正。</translation>
    </message>
    <message>
        <source>Convert the Schema</source>
        <translation>转换模式</translation>
    </message>
    <message>
        <source>Infer a Schema</source>
        <translation>推断模式</translation>
    </message>
    <message>
        <source>Flatten the Schema</source>
        <translation>扁平化模式</translation>
    </message>
    <message>
        <source>Write the Documentation</source>
        <translation>生成文档</translation>
    </message>
    <message>
        <source>The documentation starts at &apos;%1&apos;.</source>
        <translation>文档的起始页是“%1”。</translation>
    </message>
    <message>
        <source>Choose the root element</source>
        <translation>选择根元素</translation>
    </message>
    <message>
        <source>Make an Instance</source>
        <translation>生成实例</translation>
    </message>
    <message>
        <source>Choose the Older Version</source>
        <translation>选择旧版本</translation>
    </message>
    <message>
        <source>Comparing the schemas</source>
        <translation>正在比较模式</translation>
    </message>
    <message>
        <source>The namespaces differ. Take these for the same?</source>
        <translation>命名空间不同。是否将以下命名空间视为相同？</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
</context>
<context>
    <name>studio::LargeFileOpener</name>
    <message>
        <source>Opening &apos;%1&apos;</source>
        <translation>正在打开“%1”</translation>
    </message>
</context>
<context>
    <name>studio::LessonCommands</name>
    <message>
        <source>Lesson</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>课程(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Open a Lesson File…</source>
        <translation>打开课程文件(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a Lesson</source>
        <translation>打开课程</translation>
    </message>
    <message>
        <source>Lessons (*.lesson)</source>
        <translation>课程 (*.lesson)</translation>
    </message>
</context>
<context>
    <name>studio::LessonPanel</name>
    <message>
        <source>Hint</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>答案</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一课</translation>
    </message>
    <message>
        <source>Puts a solution into the document. Undo brings your own text back.</source>
        <translation>将答案写入文档。撤销可恢复您自己的文本。</translation>
    </message>
    <message>
        <source>%1: solved ✓</source>
        <translation>%1：已完成 ✓</translation>
    </message>
    <message>
        <source>Your task, in the schema</source>
        <translation>您的任务（在模式中）</translation>
    </message>
    <message>
        <source>Your task, in the instance</source>
        <translation>您的任务（在实例中）</translation>
    </message>
    <message>
        <source>Hint: %1</source>
        <translation>提示：%1</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Checking your answer</source>
        <translation>正在检查您的答案</translation>
    </message>
</context>
<context>
    <name>studio::LimitsPage</name>
    <message>
        <source>&amp;Default Limits</source>
        <translation>默认上限(&amp;D)</translation>
    </message>
    <message>
        <source>A check ends at these limits. Raise them only for files that you trust.</source>
        <translation>检查达到这些上限时即结束。请只为可信的文件提高上限。</translation>
    </message>
    <message>
        <source>Levels of nesting in an instance</source>
        <translation>实例中的嵌套层数</translation>
    </message>
    <message>
        <source>Levels of nesting in a schema</source>
        <translation>模式中的嵌套层数</translation>
    </message>
    <message>
        <source>Bytes that entities add to a document</source>
        <translation>实体给文档增加的字节数</translation>
    </message>
    <message>
        <source>Bytes in a name</source>
        <translation>一个名称的字节数</translation>
    </message>
    <message>
        <source>Bytes in a value</source>
        <translation>一个值的字节数</translation>
    </message>
    <message>
        <source>Documents in a schema</source>
        <translation>一个模式中的文档数</translation>
    </message>
    <message>
        <source>Nodes of a content model or pattern</source>
        <translation>内容模型或正则模式的节点数</translation>
    </message>
    <message>
        <source>Steps in one XPath evaluation</source>
        <translation>一次 XPath 求值的步数</translation>
    </message>
    <message>
        <source>Problems in one check</source>
        <translation>一次检查中的问题数</translation>
    </message>
    <message>
        <source>DTDs and entities are read from the folders of the open files, and from these:</source>
        <translation>DTD 和实体从已打开文件所在的文件夹以及下列文件夹读取：</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>添加(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>移除(&amp;R)</translation>
    </message>
    <message>
        <source>Allowed folders</source>
        <translation>允许的文件夹</translation>
    </message>
    <message>
        <source>Allow a Folder</source>
        <translation>允许文件夹</translation>
    </message>
    <message>
        <source>Limits and Folders</source>
        <translation>上限与文件夹</translation>
    </message>
    <message>
        <source>&amp;Limits and Folders…</source>
        <translation>上限与文件夹(&amp;L)…</translation>
    </message>
</context>
<context>
    <name>studio::MainWindow</name>
    <message>
        <source>Cannot write &apos;%1&apos;. %2.</source>
        <translation>无法写入“%1”。%2。</translation>
    </message>
    <message>
        <source>The settings in &apos;%1&apos; are damaged or from a newer version. They are not used or changed.</source>
        <translation>“%1”中的设置已损坏或来自更新的版本，不会被使用或更改。</translation>
    </message>
    <message>
        <source>There is no display to open a window on. xsdtool works without one.</source>
        <translation>没有可用于打开窗口的显示器。xsdtool 无需显示器即可运行。</translation>
    </message>
    <message>
        <source>Cannot read the catalog &apos;%1&apos;. %2.</source>
        <translation>无法读取目录“%1”。%2。</translation>
    </message>
    <message>
        <source>XSD Studio</source>
        <translation>XSD Studio</translation>
    </message>
    <message>
        <source>%1 — XSD Studio</source>
        <translation>%1 — XSD Studio</translation>
    </message>
</context>
<context>
    <name>studio::MessageBar</name>
    <message>
        <source>Dismiss (Esc)</source>
        <translation>关闭（Esc）</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>…and %1 more.</source>
        <translation>…另有 %1 条。</translation>
    </message>
</context>
<context>
    <name>studio::NavigationCommands</name>
    <message>
        <source>Find &amp;Component</source>
        <translation>查找组件(&amp;C)</translation>
    </message>
    <message>
        <source>Go to &amp;Definition</source>
        <translation>转到定义(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>后退(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>前进(&amp;F)</translation>
    </message>
    <message>
        <source>Looking for the key</source>
        <translation>正在查找键</translation>
    </message>
    <message>
        <source>Find a component by a few letters of its name</source>
        <translation>输入名称中的几个字母来查找组件</translation>
    </message>
</context>
<context>
    <name>studio::OutlinePanel</name>
    <message>
        <source>Filter by name</source>
        <translation>按名称筛选</translation>
    </message>
    <message>
        <source>Only the global components that nothing refers to</source>
        <translation>仅显示未被引用的全局组件</translation>
    </message>
    <message>
        <source>Open a schema, or choose one for this document in the toolbar.</source>
        <translation>请打开模式，或在工具栏中为此文档选择模式。</translation>
    </message>
    <message>
        <source>No name here contains &apos;%1&apos;.</source>
        <translation>此处没有包含“%1”的名称。</translation>
    </message>
    <message>
        <source>This schema defines no named types. Add an xs:complexType or xs:simpleType with a name.</source>
        <translation>此模式未定义命名类型。请添加带名称的 xs:complexType 或 xs:simpleType。</translation>
    </message>
    <message>
        <source>This schema has no substitution groups. An element joins one with substitutionGroup.</source>
        <translation>此模式没有替换组。元素可通过 substitutionGroup 加入替换组。</translation>
    </message>
    <message>
        <source>Every global component is referred to.</source>
        <translation>每个全局组件都被引用了。</translation>
    </message>
    <message>
        <source>This schema declares nothing yet. Start with an xs:element.</source>
        <translation>此模式尚未声明任何内容。请从 xs:element 开始。</translation>
    </message>
</context>
<context>
    <name>studio::Overview</name>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
</context>
<context>
    <name>studio::PanelHost</name>
    <message>
        <source>Schema</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>检查器</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
</context>
<context>
    <name>studio::PlaygroundPage</name>
    <message>
        <source>&amp;Model:</source>
        <translation>模型(&amp;M)：</translation>
    </message>
    <message>
        <source>a, b is a sequence, a | b a choice and a &amp; b any order; ? * + {2,5} are bounds; #any is a wildcard</source>
        <translation>a, b 是序列，a | b 是选择，a &amp; b 是任意顺序；? * + {2,5} 是界限；#any 是通配符</translation>
    </message>
    <message>
        <source>&amp;Compare with:</source>
        <translation>比较对象(&amp;C)：</translation>
    </message>
    <message>
        <source>A second model, to see whether it is equal, narrower or wider</source>
        <translation>第二个模型，用于查看它是相等、更窄还是更宽</translation>
    </message>
    <message>
        <source>&amp;Pattern:</source>
        <translation>正则模式(&amp;P)：</translation>
    </message>
    <message>
        <source>A pattern facet, which must match the whole value</source>
        <translation>pattern 刻面，必须匹配整个值</translation>
    </message>
    <message>
        <source>A second pattern, to see whether it is equal, narrower or wider</source>
        <translation>第二个正则模式，用于查看它是相等、更窄还是更宽</translation>
    </message>
    <message>
        <source>&amp;Try a value:</source>
        <translation>试一个值(&amp;T)：</translation>
    </message>
    <message>
        <source>To see whether it matches, and where it stops</source>
        <translation>查看它是否匹配，以及在何处停止</translation>
    </message>
    <message>
        <source>XSD text</source>
        <translation>XSD 文本</translation>
    </message>
    <message>
        <source>There is no automaton to draw yet. The reason is below.</source>
        <translation>尚无可绘制的自动机。原因见下方。</translation>
    </message>
    <message>
        <source>Playground</source>
        <translation>练习场</translation>
    </message>
    <message>
        <source>Content Model</source>
        <translation>内容模型</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>正则模式</translation>
    </message>
    <message>
        <source>Trying it in the playground</source>
        <translation>正在练习场中尝试</translation>
    </message>
</context>
<context>
    <name>studio::Preferences</name>
    <message>
        <source>Preferences</source>
        <translation>首选项</translation>
    </message>
</context>
<context>
    <name>studio::PreviewDialog</name>
    <message>
        <source>&amp;Save…</source>
        <translation>保存(&amp;S)…</translation>
    </message>
    <message>
        <source>There are no warnings.</source>
        <translation>没有警告。</translation>
    </message>
    <message>
        <source>Warnings: %1</source>
        <translation>警告：%1</translation>
    </message>
</context>
<context>
    <name>studio::ProblemList</name>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
</context>
<context>
    <name>studio::ProblemModel</name>
    <message>
        <source>%1: note: %2</source>
        <translation>%1：附注：%2</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Replay the example in the debugger</source>
        <translation>在调试器中重放示例</translation>
    </message>
</context>
<context>
    <name>studio::ProblemsController</name>
    <message>
        <source>1 error</source>
        <translation>1 个错误</translation>
    </message>
    <message>
        <source>%L1 errors</source>
        <translation>%L1 个错误</translation>
    </message>
    <message>
        <source>1 warning</source>
        <translation>1 个警告</translation>
    </message>
    <message>
        <source>%L1 warnings</source>
        <translation>%L1 个警告</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>问题(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next Problem</source>
        <translation>下一个问题(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous Problem</source>
        <translation>上一个问题(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Resume Checking</source>
        <translation>继续检查(&amp;R)</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Problems (%L1)</source>
        <translation>问题（%L1）</translation>
    </message>
    <message>
        <source>&apos;%1&apos; has not been checked.</source>
        <translation>尚未检查“%1”。</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is well-formed, but has no schema to be validated against. Choose one in the toolbar.</source>
        <translation>“%1”是良构的，但没有用于验证的模式。请在工具栏中选择。</translation>
    </message>
    <message>
        <source>Open a schema or an XML document to see its problems here.</source>
        <translation>打开模式或 XML 文档后，其问题会显示在此。</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>没有问题。</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>未检查</translation>
    </message>
    <message>
        <source>Valid schema</source>
        <translation>模式有效</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>有效</translation>
    </message>
    <message>
        <source>Not validated: no schema</source>
        <translation>未验证：没有模式</translation>
    </message>
    <message>
        <source>No verdict: the schema has errors</source>
        <translation>无结论：模式有错误</translation>
    </message>
    <message>
        <source>Stopped at a limit</source>
        <translation>因达到上限而停止</translation>
    </message>
    <message>
        <source>&apos;%1&apos; is well-formed, but no schema was named for its namespace &apos;%2&apos;. Choose one in the toolbar.</source>
        <translation>“%1”格式良好，但没有为其命名空间“%2”指定模式。请在工具栏中选择一个。</translation>
    </message>
</context>
<context>
    <name>studio::ProgramCommands</name>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;About XSD Studio</source>
        <translation>关于 XSD Studio(&amp;A)</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>主题(&amp;H)</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>语言(&amp;G)</translation>
    </message>
    <message>
        <source>The language changes at the next start.</source>
        <translation>语言将在下次启动时切换。</translation>
    </message>
    <message>
        <source>About XSD Studio</source>
        <translation>关于 XSD Studio</translation>
    </message>
    <message>
        <source>&lt;h3&gt;XSD Studio %1&lt;/h3&gt;&lt;p&gt;An editor and validator for XML Schema.&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3, with no warranty. Built with Qt %2 and QScintilla.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;XSD Studio %1&lt;/h3&gt;&lt;p&gt;XML Schema 编辑器和验证器。&lt;/p&gt;&lt;p&gt;本程序是遵循 GNU 通用公共许可证第 3 版的自由软件，不提供任何担保。使用 Qt %2 和 QScintilla 构建。&lt;/p&gt;&lt;p&gt;中文界面由语言模型翻译。&lt;/p&gt;</translation>
    </message>
</context>
<context>
    <name>studio::ProjectCommands</name>
    <message>
        <source>It has no schema</source>
        <translation>它没有模式</translation>
    </message>
    <message>
        <source>&amp;Validate All</source>
        <translation>全部验证(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;New Project from the Open Files…</source>
        <translation>用已打开的文件新建项目(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Open a Project…</source>
        <translation>打开项目(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Close the Project</source>
        <translation>关闭项目(&amp;C)</translation>
    </message>
    <message>
        <source>Open a &amp;File of the Project…</source>
        <translation>打开项目中的文件(&amp;F)…</translation>
    </message>
    <message>
        <source>Open a file of the project</source>
        <translation>打开项目中的文件</translation>
    </message>
    <message>
        <source>&amp;Add Files to the Project…</source>
        <translation>向项目添加文件(&amp;A)…</translation>
    </message>
    <message>
        <source>Add a Cata&amp;log to the Project…</source>
        <translation>向项目添加目录(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Remove This File from the Project</source>
        <translation>从项目中移除此文件(&amp;R)</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Projects (*.xsdproj)</source>
        <translation>项目 (*.xsdproj)</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Cannot open the project &apos;%1&apos;. %2.</source>
        <translation>无法打开项目“%1”。%2。</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>添加文件</translation>
    </message>
    <message>
        <source>Add a Catalog</source>
        <translation>添加目录</translation>
    </message>
    <message>
        <source>%1 of %2 instances are valid</source>
        <translation>%2 个实例中有 %1 个有效</translation>
    </message>
    <message>
        <source>Validating the project&apos;s instances</source>
        <translation>正在验证项目的实例</translation>
    </message>
    <message>
        <source>Cannot save the project &apos;%1&apos;. %2.</source>
        <translation>无法保存项目“%1”。%2。</translation>
    </message>
</context>
<context>
    <name>studio::PropertyForm</name>
    <message>
        <source>Edit the component</source>
        <translation>编辑组件</translation>
    </message>
    <message>
        <source>Select a part of an XSD schema to edit its properties here.</source>
        <translation>选择 XSD 模式的一部分后，可在此编辑其特性。</translation>
    </message>
    <message>
        <source>One on each line</source>
        <translation>每行一个</translation>
    </message>
</context>
<context>
    <name>studio::QuickPicker</name>
    <message>
        <source>Nothing matches.</source>
        <translation>没有匹配项。</translation>
    </message>
</context>
<context>
    <name>studio::RefactorCommands</name>
    <message>
        <source>&amp;Rename…</source>
        <translation>重命名(&amp;R)…</translation>
    </message>
    <message>
        <source>New &amp;name:</source>
        <translation>新名称(&amp;N)：</translation>
    </message>
    <message>
        <source>Extract &amp;Type…</source>
        <translation>提取类型(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>名称(&amp;N)：</translation>
    </message>
    <message>
        <source>&amp;Inline Type…</source>
        <translation>内联类型(&amp;I)…</translation>
    </message>
    <message>
        <source>Make Element Gl&amp;obal…</source>
        <translation>将元素设为全局(&amp;O)…</translation>
    </message>
    <message>
        <source>Make Element &amp;Local…</source>
        <translation>将元素设为局部(&amp;L)…</translation>
    </message>
    <message>
        <source>Extract &amp;Group…</source>
        <translation>提取组(&amp;G)…</translation>
    </message>
    <message>
        <source>Extract &amp;Attribute Group…</source>
        <translation>提取属性组(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Move to Another File…</source>
        <translation>移到其他文件(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;To:</source>
        <translation>目标(&amp;T)：</translation>
    </message>
    <message>
        <source>Change the Target &amp;Namespace…</source>
        <translation>更改目标命名空间(&amp;N)…</translation>
    </message>
    <message>
        <source>Select a part of the schema first, in the diagram, in a tree or with the caret.</source>
        <translation>请先在图中、树中或用光标选择模式的一部分。</translation>
    </message>
    <message>
        <source>The schema has no other file for this namespace. Include one first, from the Design menu.</source>
        <translation>模式中没有属于此命名空间的其他文件。请先通过“设计”菜单包含一个。</translation>
    </message>
    <message>
        <source>&amp;Namespace:</source>
        <translation>命名空间(&amp;N)：</translation>
    </message>
</context>
<context>
    <name>studio::RefactorDialog</name>
    <message>
        <source>Also update the bound &amp;instances (%L1)</source>
        <translation>同时更新绑定的实例（%L1）(&amp;I)</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>&amp;Preview</source>
        <translation>预览(&amp;P)</translation>
    </message>
    <message>
        <source>Press Enter to see what would change.</source>
        <translation>按回车键查看将发生的更改。</translation>
    </message>
    <message>
        <source>Trying the change…</source>
        <translation>正在尝试更改…</translation>
    </message>
    <message>
        <source>Nothing would change.</source>
        <translation>不会有任何更改。</translation>
    </message>
    <message>
        <source>This cannot be done. %1.</source>
        <translation>无法执行。%1。</translation>
    </message>
    <message>
        <source>Files to change: %L1. Press Enter to apply; one undo takes it all back.</source>
        <translation>将更改的文件：%L1。按回车键应用；撤销一次即可全部还原。</translation>
    </message>
    <message>
        <source>&amp;Apply</source>
        <translation>应用(&amp;A)</translation>
    </message>
    <message>
        <source>…and %1 more.</source>
        <translation>…另有 %1 条。</translation>
    </message>
</context>
<context>
    <name>studio::ResultList</name>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Usages (Shift+F12), searches in the schema&apos;s files (Ctrl+Shift+F) and XPath results appear here.</source>
        <translation>引用（Shift+F12）、在模式文件中的搜索（Ctrl+Shift+F）和 XPath 结果会显示在此。</translation>
    </message>
    <message>
        <source>%1. The first %L2 are listed.</source>
        <translation>%1。已列出前 %L2 个。</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
</context>
<context>
    <name>studio::Search</name>
    <message>
        <source>Bad pattern: %1</source>
        <translation>正则表达式有误：%1</translation>
    </message>
    <message>
        <source>The pattern takes too long to match</source>
        <translation>正则表达式匹配耗时过长</translation>
    </message>
</context>
<context>
    <name>studio::SearchCommands</name>
    <message>
        <source>Find &amp;Usages</source>
        <translation>查找引用(&amp;U)</translation>
    </message>
    <message>
        <source>Find in the &amp;Schema&apos;s Files…</source>
        <translation>在模式的文件中查找(&amp;S)…</translation>
    </message>
    <message>
        <source>Evaluate &amp;XPath…</source>
        <translation>计算 &amp;XPath…</translation>
    </message>
    <message>
        <source>Find a &amp;Command…</source>
        <translation>查找命令(&amp;C)…</translation>
    </message>
    <message>
        <source>Select a part of the schema first, in the diagram, in a tree or with the caret.</source>
        <translation>请先在图中、树中或用光标选择模式的一部分。</translation>
    </message>
    <message>
        <source>Usages of %2: %L1</source>
        <translation>%2 的引用：%L1</translation>
    </message>
    <message>
        <source>Finding usages</source>
        <translation>正在查找用法</translation>
    </message>
    <message>
        <source>Text to find in all the files of the schema</source>
        <translation>要在模式的所有文件中查找的文本</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>正在搜索</translation>
    </message>
    <message>
        <source>Matches for &apos;%2&apos;: %L1</source>
        <translation>“%2”的匹配：%L1</translation>
    </message>
    <message>
        <source>An XPath 2.0 expression, such as //item[@price &gt; 10]</source>
        <translation>XPath 2.0 表达式，例如 //item[@price &gt; 10]</translation>
    </message>
    <message>
        <source>Evaluating the expression</source>
        <translation>正在计算表达式</translation>
    </message>
    <message>
        <source>%1 cannot be evaluated: %2</source>
        <translation>无法计算 %1：%2</translation>
    </message>
    <message>
        <source>Results of %2: %L1</source>
        <translation>%2 的结果：%L1</translation>
    </message>
    <message>
        <source>Find a command by a few letters of its name</source>
        <translation>输入名称中的几个字来查找命令</translation>
    </message>
</context>
<context>
    <name>studio::TabGroup</name>
    <message>
        <source>Not on disk yet. Save asks for a place.</source>
        <translation>尚未存盘。保存时会询问位置。</translation>
    </message>
</context>
<context>
    <name>studio::TaskIndicator</name>
    <message>
        <source>&amp;Stop the Running Task</source>
        <translation>停止正在运行的任务(&amp;S)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Progress of the running task</source>
        <translation>正在运行的任务的进度</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
</context>
<context>
    <name>studio::TextCommands</name>
    <message>
        <source>Line and column</source>
        <translation>行和列</translation>
    </message>
    <message>
        <source>To save in another encoding, change it in the XML declaration</source>
        <translation>若要以其他编码保存，请在 XML 声明中更改</translation>
    </message>
    <message>
        <source>Line ending</source>
        <translation>行尾</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>查找(&amp;F)…</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>替换(&amp;E)…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>查找下一个(&amp;N)</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>查找上一个(&amp;V)</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>转到行(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Folding</source>
        <translation>折叠(&amp;F)</translation>
    </message>
    <message>
        <source>Fold or Unfold This &amp;Element</source>
        <translation>折叠或展开此元素(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Fold All</source>
        <translation>全部折叠(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Unfold All</source>
        <translation>全部展开(&amp;U)</translation>
    </message>
    <message>
        <source>Text Si&amp;ze</source>
        <translation>文字大小(&amp;Z)</translation>
    </message>
    <message>
        <source>&amp;Larger</source>
        <translation>放大(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>缩小(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Normal</source>
        <translation>正常(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Wrap Long Lines</source>
        <translation>自动换行(&amp;W)</translation>
    </message>
    <message>
        <source>Go to Line</source>
        <translation>转到行</translation>
    </message>
    <message>
        <source>Line, from 1 to %1:</source>
        <translation>行号（1 至 %1）：</translation>
    </message>
    <message>
        <source>%1 with BOM</source>
        <translation>%1（带 BOM）</translation>
    </message>
</context>
<context>
    <name>studio::WalkView</name>
    <message>
        <source>To the Start</source>
        <translation>回到开头</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>后退一步</translation>
    </message>
    <message>
        <source>Play or Pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>Step Forward</source>
        <translation>前进一步</translation>
    </message>
    <message>
        <source>To the End or the Failure</source>
        <translation>到结尾或失败处</translation>
    </message>
    <message>
        <source>Start a Sequence of Your Own</source>
        <translation>开始您自己的序列</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>表达式</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>自动机</translation>
    </message>
    <message>
        <source>What may come next</source>
        <translation>接下来可以出现的内容</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>粒子</translation>
    </message>
    <message>
        <source>May come next (click to add)</source>
        <translation>接下来可以出现（单击以添加）</translation>
    </message>
</context>
<context>
    <name>studio::Workbench</name>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>This could not be finished: %1 (%2). You can still edit and save.</source>
        <translation>未能完成：%1（%2）。您仍可编辑和保存。</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>&amp;Results</source>
        <translation>结果(&amp;R)</translation>
    </message>
</context>
</TS>
