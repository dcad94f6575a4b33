<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: written by a language model, and not reviewed by a native speaker. -->
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Engine</name>
    <message>
        <source>
Stopped after %1 of %2.
</source>
        <translation>
已停止，完成 %1 / %2。
</translation>
    </message>
    <message>
        <source>%1%  %2  run %3 of %4: %5, seed %6</source>
        <translation>%1%  %2  第 %3 / %4 次：%5，种子 %6</translation>
    </message>
    <message>
        <source>--best needs one value for each file: %1, not %2</source>
        <translation>--best 需要为每个文件给出一个值：应为 %1 个，而不是 %2 个</translation>
    </message>
    <message>
        <source>--best must be a number, and not negative</source>
        <translation>--best 必须是非负数</translation>
    </message>
    <message>
        <source>--from is a result for one plan, so give only one file</source>
        <translation>--from 是单个计划的结果，请只给出一个文件</translation>
    </message>
    <message>
        <source>--output and --runs need different files</source>
        <translation>--output 和 --runs 必须是不同的文件</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>这是文件夹，不是文件</translation>
    </message>
    <message>
        <source>the result would overwrite the plan</source>
        <translation>结果会覆盖计划文件</translation>
    </message>
    <message>
        <source>it cannot be written: it is read-only, or its folder is read-only or missing</source>
        <translation>无法写入：文件只读，或其文件夹只读或不存在</translation>
    </message>
    <message>
        <source>there is no &quot;%1&quot;; choose among %2</source>
        <translation>没有“%1”；可选：%2</translation>
    </message>
    <message>
        <source>the plan has no machine &quot;%1&quot;; it has %2</source>
        <translation>计划中没有设备“%1”；现有：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 0 up, or now; the plan has no start, and so no dates</source>
        <translation>“%1”不是非负数，也不是 now；计划没有开始时间，因此没有日期</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2027-03-22 or 2027-03-22T06:00, a number of the plan&apos;s unit, or now</source>
        <translation>“%1”不是 2027-03-22 或 2027-03-22T06:00 这样的日期，也不是以计划单位计的数值或 now</translation>
    </message>
    <message>
        <source>the period must end after it begins, which is at %1</source>
        <translation>时段的结束必须晚于其开始（%1）</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not auto, all, or a length of time such as 90min, 8h, 1d or 2w</source>
        <translation>“%1”不是 auto、all，也不是 90min、8h、1d 或 2w 这样的时长</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not auto, all, or a number above 0; the plan has no unit of time</source>
        <translation>“%1”不是 auto、all，也不是大于 0 的数；计划没有时间单位</translation>
    </message>
    <message>
        <source>it does not apply to a .%1 file</source>
        <translation>不适用于 .%1 文件</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>only a .gantry file holds runs, so this one lacks the plan&apos;s %1</source>
        <translation>只有 .gantry 文件能保存方案，因此该文件缺少计划的 %1</translation>
    </message>
    <message>
        <source>it exists already, and may have been filled in</source>
        <translation>文件已存在，可能已经填写过</translation>
    </message>
    <message>
        <source>nothing is scheduled on these machines in this period</source>
        <translation>这些设备在该时段内没有任务</translation>
    </message>
    <message>
        <source>page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>the plan has no order %1</source>
        <translation>计划中没有订单 %1</translation>
    </message>
    <message>
        <source>--sheet: there is no sheet &quot;%1&quot;</source>
        <translation>--sheet：没有工作表“%1”</translation>
    </message>
    <message>
        <source>--column: no sheet that takes the field %1 has a column &quot;%2&quot;</source>
        <translation>--column：可使用字段 %1 的工作表中都没有“%2”列</translation>
    </message>
    <message>
        <source>choose %1 %2 or %1 %3</source>
        <translation>请选择 %1 %2 或 %1 %3</translation>
    </message>
    <message>
        <source>this is not a .csv, .tsv or .xlsx file, so the flags for spreadsheets do not apply</source>
        <translation>这不是 .csv、.tsv 或 .xlsx 文件，电子表格的选项不适用</translation>
    </message>
    <message>
        <source>it has no schedule</source>
        <translation>其中没有排程</translation>
    </message>
    <message>
        <source>it has no schedule %1; the last is %2</source>
        <translation>其中没有排程 %1；最后一个是 %2</translation>
    </message>
    <message>
        <source>it holds no runs, so a result file must follow its name</source>
        <translation>其中没有方案，文件名后必须给出结果文件</translation>
    </message>
    <message>
        <source>it has no run &quot;%1&quot;; it has %2</source>
        <translation>其中没有方案“%1”；现有：%2</translation>
    </message>
    <message>
        <source>the plan has changed since %1, which is shown with the plan that it solved</source>
        <translation>计划在 %1 之后已更改，该方案按当时的计划显示</translation>
    </message>
    <message>
        <source>give either a result file or --run, not both</source>
        <translation>结果文件和 --run 只能给出一个</translation>
    </message>
    <message>
        <source>a plan that is read from a spreadsheet has no runs, so a result file must follow its name</source>
        <translation>从电子表格读入的计划没有方案，文件名后必须给出结果文件</translation>
    </message>
    <message>
        <source>%1 is not of the form %2. %3</source>
        <translation>%1 不符合 %2 的形式。%3</translation>
    </message>
    <message>
        <source>Individuals in each generation</source>
        <translation>每代的个体数</translation>
    </message>
    <message>
        <source>Chance that two parents are crossed</source>
        <translation>两个父代交叉的概率</translation>
    </message>
    <message>
        <source>Chance that a child mutates</source>
        <translation>子代变异的概率</translation>
    </message>
    <message>
        <source>Gene bank (Hu 2023)</source>
        <translation>基因库（Hu 2023）</translation>
    </message>
    <message>
        <source>Share of the sequence that a mutation shuffles</source>
        <translation>一次变异打乱的序列比例</translation>
    </message>
    <message>
        <source>Windows that one mutation tries</source>
        <translation>一次变异尝试的窗口数</translation>
    </message>
    <message>
        <source>Share of the sequence in a fragment for the gene bank</source>
        <translation>基因库片段占序列的比例</translation>
    </message>
    <message>
        <source>Move operations into idle time, and their genes with them</source>
        <translation>将工序连同其基因移入空闲时间</translation>
    </message>
    <message>
        <source>Cross over any set of jobs, not only consecutive ones</source>
        <translation>对任意订单集合交叉，不限于连续的订单</translation>
    </message>
    <message>
        <source>Mutate by shuffling windows and keeping what is better</source>
        <translation>通过打乱窗口进行变异，保留较优者</translation>
    </message>
    <message>
        <source>Give fragments of the best individuals to the worst</source>
        <translation>把最优个体的片段传给最差个体</translation>
    </message>
    <message>
        <source>Fragments in the gene bank</source>
        <translation>基因库中的片段数</translation>
    </message>
    <message>
        <source>Self-learning mutation (Jiang 2023)</source>
        <translation>自学习变异（Jiang 2023）</translation>
    </message>
    <message>
        <source>The largest share of the genes that one mutation changes</source>
        <translation>一次变异最多改变的基因比例</translation>
    </message>
    <message>
        <source>Start from global, local and random machine selection, 3:1:1</source>
        <translation>按 3:1:1 用全局、局部和随机设备选择初始化</translation>
    </message>
    <message>
        <source>Keep the best of two parents and their two children</source>
        <translation>从两个父代及其两个子代中保留最优者</translation>
    </message>
    <message>
        <source>Draw one of four mutations, instead of the textbook&apos;s one</source>
        <translation>从四种变异中抽取一种，而非只用标准变异</translation>
    </message>
    <message>
        <source>Draw a mutation more often when it has helped</source>
        <translation>更多地抽取有效的变异</translation>
    </message>
    <message>
        <source>Weight of fastest machines</source>
        <translation>最快设备的权重</translation>
    </message>
    <message>
        <source>Weight of random machines</source>
        <translation>随机设备的权重</translation>
    </message>
    <message>
        <source>Weight of shuffle</source>
        <translation>打乱的权重</translation>
    </message>
    <message>
        <source>Weight of swap</source>
        <translation>交换的权重</translation>
    </message>
    <message>
        <source>Guided start and reinitialisation (Li 2022)</source>
        <translation>引导初始化与重新初始化（Li 2022）</translation>
    </message>
    <message>
        <source>Individuals in each generation; 0 for five per machine and job</source>
        <translation>每代的个体数；0 表示设备数 × 订单数 × 5</translation>
    </message>
    <message>
        <source>Share of new individuals with global machine selection</source>
        <translation>采用全局设备选择的新个体比例</translation>
    </message>
    <message>
        <source>Share with local machine selection; the rest are random</source>
        <translation>采用局部设备选择的比例；其余随机</translation>
    </message>
    <message>
        <source>Share of new sequences from random keys; the rest are by CRO</source>
        <translation>由随机键生成的新序列比例；其余按 CRO</translation>
    </message>
    <message>
        <source>Share of the population that is reinitialised</source>
        <translation>重新初始化的种群比例</translation>
    </message>
    <message>
        <source>Generations without improvement before that happens</source>
        <translation>触发前无改进的代数</translation>
    </message>
    <message>
        <source>Start from global and local machine selection</source>
        <translation>用全局和局部设备选择初始化</translation>
    </message>
    <message>
        <source>Start some sequences by most remaining operations (CRO)</source>
        <translation>部分序列按剩余工序最多优先初始化（CRO）</translation>
    </message>
    <message>
        <source>Start sequences from random keys (6D-VSP) instead of a shuffle</source>
        <translation>用随机键（6D-VSP）而非随机打乱初始化序列</translation>
    </message>
    <message>
        <source>Renew part of a stalled population, after a third of the run</source>
        <translation>运行三分之一后，更新停滞种群的一部分</translation>
    </message>
    <message>
        <source>Reinitialisations</source>
        <translation>重新初始化次数</translation>
    </message>
    <message>
        <source>Textbook genetic algorithm</source>
        <translation>标准遗传算法</translation>
    </message>
    <message>
        <source>Several objectives, greedy repair (Zhang 2020)</source>
        <translation>多目标与贪婪修复（Zhang 2020）</translation>
    </message>
    <message>
        <source>Chance that the least fit child mutates</source>
        <translation>适应度最低的子代变异的概率</translation>
    </message>
    <message>
        <source>Chance that a child of at least mean fitness mutates</source>
        <translation>适应度不低于平均值的子代变异的概率</translation>
    </message>
    <message>
        <source>Individuals in each tournament</source>
        <translation>每次锦标赛的个体数</translation>
    </message>
    <message>
        <source>Individuals among which roulette picks two parents</source>
        <translation>轮盘赌从多少个体中选出两个父代</translation>
    </message>
    <message>
        <source>Operations that the greedy step puts back by rules</source>
        <translation>贪婪步骤按规则放回的工序数</translation>
    </message>
    <message>
        <source>Start also from even loads and from most work remaining</source>
        <translation>同时按负荷均衡和剩余工作最多初始化</translation>
    </message>
    <message>
        <source>Pair parents by fitness instead of at random</source>
        <translation>按适应度而非随机配对父代</translation>
    </message>
    <message>
        <source>Mutate fitter children more often</source>
        <translation>适应度高的子代更常变异</translation>
    </message>
    <message>
        <source>Mutate a sequence by trying every order of up to five genes</source>
        <translation>尝试最多五个基因的所有排列来变异序列</translation>
    </message>
    <message>
        <source>Destroy and repair a few machine choices of each child</source>
        <translation>破坏并修复每个子代的少量设备选择</translation>
    </message>
    <message>
        <source>Schedules in the archive</source>
        <translation>存档中的排程数</translation>
    </message>
    <message>
        <source>the file ends before its last job does</source>
        <translation>文件在最后一个订单结束之前中断</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from 0 up</source>
        <translation>“%1”不是非负数</translation>
    </message>
    <message>
        <source>%1 jobs are outside the limits of %2 to %3</source>
        <translation>订单数 %1 超出 %2 至 %3 的范围</translation>
    </message>
    <message>
        <source>%1 machines are outside the limits of %2 to %3</source>
        <translation>设备数 %1 超出 %2 至 %3 的范围</translation>
    </message>
    <message>
        <source>%1 operations are outside the limits of %2 to %3</source>
        <translation>工序数 %1 超出 %2 至 %3 的范围</translation>
    </message>
    <message>
        <source>an operation has %1 machines, not %2 to %3</source>
        <translation>某道工序有 %1 台设备，应为 %2 至 %3 台</translation>
    </message>
    <message>
        <source>the line goes on after its job&apos;s last operation</source>
        <translation>该行在订单的最后一道工序之后还有内容</translation>
    </message>
    <message>
        <source>machine %1 is not one of %2 to %3</source>
        <translation>设备 %1 不在 %2 至 %3 之内</translation>
    </message>
    <message>
        <source>machine %1 has no time after it</source>
        <translation>设备 %1 后面缺少时间</translation>
    </message>
    <message>
        <source>it has no line with the numbers of jobs and machines</source>
        <translation>缺少给出订单数和设备数的行</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>this format holds machines and processing times only, so setups, transport, calendars, dates, assemblies and locks are left out</source>
        <translation>此格式只保存设备和加工时间，准备时间、运输、日历、日期、装配关系和锁定均被略去</translation>
    </message>
    <message>
        <source>it cannot be opened: %1</source>
        <translation>无法打开：%1</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation>文件超过 %1 MB 的上限</translation>
    </message>
    <message>
        <source>it cannot be read: %1</source>
        <translation>无法读取：%1</translation>
    </message>
    <message>
        <source>it cannot be written: %1</source>
        <translation>无法写入：%1</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>第 %1 行，第 %2 列</translation>
    </message>
    <message>
        <source>this is not valid JSON: %1</source>
        <translation>不是有效的 JSON：%1</translation>
    </message>
    <message>
        <source>it lacks &quot;format&quot;: &quot;%1&quot;</source>
        <translation>缺少 &quot;format&quot;: &quot;%1&quot;</translation>
    </message>
    <message>
        <source>its format is %1, not &quot;%2&quot;</source>
        <translation>格式为 %1，而不是 &quot;%2&quot;</translation>
    </message>
    <message>
        <source>its &quot;version&quot; must be a whole number, such as %1</source>
        <translation>&quot;version&quot; 必须是整数，例如 %1</translation>
    </message>
    <message>
        <source>it has format version %1 and needs a newer Gantry; this one reads up to version %2</source>
        <translation>文件格式版本为 %1，需要更新的 Gantry；本程序最高支持版本 %2</translation>
    </message>
    <message>
        <source>%1 is not an object in { }</source>
        <translation>%1 不是 { } 括起的对象</translation>
    </message>
    <message>
        <source>it is missing</source>
        <translation>缺少此项</translation>
    </message>
    <message>
        <source>%1 is not a text in quotes</source>
        <translation>%1 不是带引号的文本</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 不是数字</translation>
    </message>
    <message>
        <source>%1 is neither true nor false</source>
        <translation>%1 既不是 true 也不是 false</translation>
    </message>
    <message>
        <source>%1 is neither a number nor a date and time</source>
        <translation>%1 既不是数字也不是日期时间</translation>
    </message>
    <message>
        <source>%1 is not a list in [ ]</source>
        <translation>%1 不是 [ ] 括起的列表</translation>
    </message>
    <message>
        <source>the field &quot;%1&quot; is unknown; it is kept, but has no effect</source>
        <translation>未知字段“%1”；将予以保留，但不起作用</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit; use second, minute or hour</source>
        <translation>“%1”不是单位；请使用 second、minute 或 hour</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a day; use mon, tue, wed, thu, fri, sat or sun</source>
        <translation>“%1”不是星期；请使用 mon、tue、wed、thu、fri、sat 或 sun</translation>
    </message>
    <message>
        <source>Gantry plans</source>
        <translation>Gantry 计划</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>CSV tables</source>
        <translation>CSV 表格</translation>
    </message>
    <message>
        <source>Tab-separated tables</source>
        <translation>制表符分隔的表格</translation>
    </message>
    <message>
        <source>Flexible job shop benchmarks</source>
        <translation>柔性作业车间基准算例</translation>
    </message>
    <message>
        <source>Job shop benchmarks</source>
        <translation>作业车间基准算例</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>this is neither a Gantry plan nor a benchmark file, nor a table with known headers</source>
        <translation>这不是 Gantry 计划或基准算例文件，也不是表头可识别的表格</translation>
    </message>
    <message>
        <source>a plan&apos;s file name must end in one of %1</source>
        <translation>计划的文件名必须以下列之一结尾：%1</translation>
    </message>
    <message>
        <source>the result holds no schedule</source>
        <translation>结果中没有排程</translation>
    </message>
    <message>
        <source>schedule %1</source>
        <translation>排程 %1</translation>
    </message>
    <message>
        <source>it has no operation in common with the plan</source>
        <translation>与计划没有共同的工序</translation>
    </message>
    <message>
        <source>these are not scheduled: %1</source>
        <translation>以下工序未排入：%1</translation>
    </message>
    <message>
        <source>%1 is scheduled twice</source>
        <translation>%1 被排入两次</translation>
    </message>
    <message>
        <source>the plan has no operation %1 in order %2</source>
        <translation>计划的订单 %2 中没有工序 %1</translation>
    </message>
    <message>
        <source>the plan has no machine &quot;%1&quot;</source>
        <translation>计划中没有设备“%1”</translation>
    </message>
    <message>
        <source>%1 is above the limit of %2</source>
        <translation>%1 超过上限 %2</translation>
    </message>
    <message>
        <source>%1 is not a whole number from 0 to %2</source>
        <translation>%1 不是 0 至 %2 的整数</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an objective</source>
        <translation>“%1”不是优化目标</translation>
    </message>
    <message>
        <source>choose one to three objectives, each once</source>
        <translation>请选择一至三个目标，且不要重复</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number</source>
        <translation>“%1”不是整数</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a way in which a run ends</source>
        <translation>“%1”不是有效的结束方式</translation>
    </message>
    <message>
        <source>the data is damaged</source>
        <translation>数据已损坏</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time</source>
        <translation>“%1”不是日期时间</translation>
    </message>
    <message>
        <source>the run has no schedule %1</source>
        <translation>该方案没有排程 %1</translation>
    </message>
    <message>
        <source>the goals are missing</source>
        <translation>缺少目标</translation>
    </message>
    <message>
        <source>a run that was made by hand has one schedule</source>
        <translation>手动生成的方案只能有一个排程</translation>
    </message>
    <message>
        <source>its schedules belong to another plan</source>
        <translation>其排程属于另一个计划</translation>
    </message>
    <message>
        <source>its schedule does not fit its plan here, perhaps because this computer has other rules for the time zone (%1)</source>
        <translation>其排程在本机上与计划不符，可能是本机的时区规则不同（%1）</translation>
    </message>
    <message>
        <source>its schedule does not fit its plan (%1)</source>
        <translation>其排程与计划不符（%1）</translation>
    </message>
    <message>
        <source>%1. It cannot be shown, but stays in the file</source>
        <translation>%1。该方案无法显示，但仍保留在文件中</translation>
    </message>
    <message>
        <source>the plan that it solved is not valid here (%1)</source>
        <translation>其求解的计划在本机上无效（%1）</translation>
    </message>
    <message>
        <source>field &quot;%1&quot;</source>
        <translation>字段“%1”</translation>
    </message>
    <message>
        <source>this Gantry reads runs of version %1, not %2</source>
        <translation>本程序读取版本 %1 的方案，而不是版本 %2</translation>
    </message>
    <message>
        <source>saved run #%1</source>
        <translation>已保存的方案 #%1</translation>
    </message>
    <message>
        <source>saved run &quot;%1&quot;</source>
        <translation>已保存的方案“%1”</translation>
    </message>
    <message>
        <source>the plan that it solved is gone, because the file&apos;s plan was changed by a program that does not keep runs</source>
        <translation>其求解的计划已丢失，因为文件中的计划被不保留方案的程序修改过</translation>
    </message>
    <message>
        <source>the stored copy of the plan that it solved is damaged</source>
        <translation>其求解的计划的副本已损坏</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be %2 or %3, and no other date settles which</source>
        <translation>“%1”可能是 %2 或 %3，其他日期也无法确定</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be %2 or %3, and no other number settles which</source>
        <translation>“%1”可能是 %2 或 %3，其他数字也无法确定</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>a quotation mark opens a cell, and none closes it</source>
        <translation>单元格以引号开始，却没有结束引号</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 cells</source>
        <translation>超过 %1 个单元格的上限</translation>
    </message>
    <message>
        <source>start and zone</source>
        <translation>开始时间和时区</translation>
    </message>
    <message>
        <source>settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>calendars</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>details of machines</source>
        <translation>设备详情</translation>
    </message>
    <message>
        <source>transport</source>
        <translation>运输</translation>
    </message>
    <message>
        <source>changeovers</source>
        <translation>换型</translation>
    </message>
    <message>
        <source>the plan has faults that keep the workbook from importing back unchanged</source>
        <translation>计划有错误，工作簿无法原样导回</translation>
    </message>
    <message>
        <source>one table cannot hold the plan&apos;s %1; a workbook (.xlsx) can</source>
        <translation>单个表格无法保存计划的%1；工作簿（.xlsx）可以</translation>
    </message>
    <message>
        <source>some details of the orders will read back differently; a workbook (.xlsx) keeps them</source>
        <translation>订单的部分细节读回后会有不同；工作簿（.xlsx）可以保留它们</translation>
    </message>
    <message>
        <source>Not imported</source>
        <translation>不导入</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>物料</translation>
    </message>
    <message>
        <source>Order name</source>
        <translation>订单名称</translation>
    </message>
    <message>
        <source>Order family</source>
        <translation>订单产品族</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>最早开工</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>After</source>
        <translation>前置订单</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>工序</translation>
    </message>
    <message>
        <source>Position in order</source>
        <translation>在订单中的顺序</translation>
    </message>
    <message>
        <source>Operation name</source>
        <translation>工序名称</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>产品族</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>静置</translation>
    </message>
    <message>
        <source>Locked machine</source>
        <translation>锁定的设备</translation>
    </message>
    <message>
        <source>Locked start</source>
        <translation>锁定的开始时间</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>准备时间</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Time per lot</source>
        <translation>每批时间</translation>
    </message>
    <message>
        <source>Time per piece</source>
        <translation>单件时间</translation>
    </message>
    <message>
        <source>Pieces per hour</source>
        <translation>每小时件数</translation>
    </message>
    <message>
        <source>Base quantity</source>
        <translation>基准数量</translation>
    </message>
    <message>
        <source>Time on this machine</source>
        <translation>在此设备上的时间</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Work centre</source>
        <translation>工作中心</translation>
    </message>
    <message>
        <source>Machine name</source>
        <translation>设备名称</translation>
    </message>
    <message>
        <source>Number of machines</source>
        <translation>设备台数</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>星期</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Time to this column</source>
        <translation>到此列的时间</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前时间</translation>
    </message>
    <message>
        <source>Waive repeat setup</source>
        <translation>免除重复准备</translation>
    </message>
    <message>
        <source>Other fields</source>
        <translation>其他字段</translation>
    </message>
    <message>
        <source>Other fields of option</source>
        <translation>可选设备的其他字段</translation>
    </message>
    <message>
        <source>Other fields of lock</source>
        <translation>锁定的其他字段</translation>
    </message>
    <message>
        <source>Other fields of calendar</source>
        <translation>日历的其他字段</translation>
    </message>
    <message>
        <source>Ran on</source>
        <translation>实际设备</translation>
    </message>
    <message>
        <source>Ran from</source>
        <translation>实际开始</translation>
    </message>
    <message>
        <source>Ran until</source>
        <translation>实际结束</translation>
    </message>
    <message>
        <source>Runs for</source>
        <translation>实际工时</translation>
    </message>
    <message>
        <source>Other fields of actual</source>
        <translation>报工的其他字段</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Closures and overtime</source>
        <translation>停工与加班</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>工序</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>运输</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>换型</translation>
    </message>
    <message>
        <source>no column is known to hold “%1”</source>
        <translation>没有对应“%1”的列</translation>
    </message>
    <message>
        <source>column %1 is imported as “%2” too; leave one of them out</source>
        <translation>%1 列也作为“%2”导入；请去掉其中一列</translation>
    </message>
    <message>
        <source>no table of operations was found; it needs headers such as Order, Operation, Machine and Time</source>
        <translation>未找到工序表；它需要订单、工序、设备和时间之类的表头</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood; an example is %2</source>
        <translation>无法识别“%1”；示例：%2</translation>
    </message>
    <message>
        <source>this column is not read</source>
        <translation>此列不会读取</translation>
    </message>
    <message>
        <source>there are no orders below the header</source>
        <translation>表头下方没有订单</translation>
    </message>
    <message>
        <source>the workbook starts at %1, but the plan keeps its start, %2, from which times given as numbers now count</source>
        <translation>工作簿从 %1 开始，但计划保留其开始时间 %2，以数值给出的时刻现从该时间算起</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>assumed: %1</source>
        <translation>已假定：%1</translation>
    </message>
    <message>
        <source>a machine is needed</source>
        <translation>需要填写设备</translation>
    </message>
    <message>
        <source>a time is needed; write 0 if there is none</source>
        <translation>需要填写时间；没有则填 0</translation>
    </message>
    <message>
        <source>must be more than zero</source>
        <translation>必须大于零</translation>
    </message>
    <message>
        <source>pieces per hour must be more than zero</source>
        <translation>每小时件数必须大于零</translation>
    </message>
    <message>
        <source>pieces per hour need a plan with a unit</source>
        <translation>每小时件数要求计划有时间单位</translation>
    </message>
    <message>
        <source>%1 is given twice for operation %2</source>
        <translation>工序 %2 中 %1 出现了两次</translation>
    </message>
    <message>
        <source>&quot;%1&quot; contradicts row %2</source>
        <translation>“%1”与第 %2 行矛盾</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the list of orders, and is added</source>
        <translation>“%1”不在订单列表中，已添加</translation>
    </message>
    <message>
        <source>this cell must not be empty</source>
        <translation>此单元格不能为空</translation>
    </message>
    <message>
        <source>&quot;%1&quot; came before, so this is another machine for it, not a further operation</source>
        <translation>“%1”前面已出现，因此这是它的另一台可选设备，而不是新的工序</translation>
    </message>
    <message>
        <source>an operation that has ended needs its actual start too</source>
        <translation>已结束的工序还需要实际开始时间</translation>
    </message>
    <message>
        <source>the order %1 has no operations</source>
        <translation>订单 %1 没有工序</translation>
    </message>
    <message>
        <source>there is no routing for the item %1 of order %2</source>
        <translation>订单 %2 的物料 %1 没有工艺路线</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 operations</source>
        <translation>超过 %1 道工序的上限</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>due date</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>release</source>
        <translation>最早开工</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>family</source>
        <translation>产品族</translation>
    </message>
    <message>
        <source>orders to wait for</source>
        <translation>前置订单</translation>
    </message>
    <message>
        <source>other fields</source>
        <translation>其他字段</translation>
    </message>
    <message>
        <source>operations</source>
        <translation>工序</translation>
    </message>
    <message>
        <source>locks</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>machine %1</source>
        <translation>设备 %1</translation>
    </message>
    <message>
        <source>calendar %1</source>
        <translation>日历 %1</translation>
    </message>
    <message>
        <source>time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>transport from %1 to %2</source>
        <translation>从 %1 到 %2 的运输</translation>
    </message>
    <message>
        <source>changeover on %1 from %2 to %3</source>
        <translation>%1 上从 %2 到 %3 的换型</translation>
    </message>
    <message>
        <source>start %1</source>
        <translation>开始时间 %1</translation>
    </message>
    <message>
        <source>order %1</source>
        <translation>订单 %1</translation>
    </message>
    <message>
        <source>added %1</source>
        <translation>已添加%1</translation>
    </message>
    <message>
        <source>removed %1</source>
        <translation>已删除%1</translation>
    </message>
    <message>
        <source>changed %1: %2</source>
        <translation>已更改%1：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>“%1”不是数字</translation>
    </message>
    <message>
        <source>must be zero or more, but is %1</source>
        <translation>不能为负，但现为 %1</translation>
    </message>
    <message>
        <source>this is the date %1, not a time; spreadsheets turn 3/2 into a date unless the cell is formatted as text</source>
        <translation>这是日期 %1，不是时长；单元格未设为文本格式时，电子表格会把 3/2 变成日期</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 90, 1:30 or 1.5h</source>
        <translation>“%1”不是 90、1:30 或 1.5h 这样的时长</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a plan with a unit</source>
        <translation>“%1”要求计划有时间单位</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has its day and month the other way round</source>
        <translation>“%1”的日和月顺序相反</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2027-03-22 06:00</source>
        <translation>“%1”不是 2027-03-22 06:00 这样的日期</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a JSON object</source>
        <translation>“%1”不是 JSON 对象</translation>
    </message>
    <message>
        <source>sheet %1, row %2</source>
        <translation>工作表 %1，第 %2 行</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>第 %1 行，%2 列</translation>
    </message>
    <message>
        <source>sheet %1, row %2, column %3</source>
        <translation>工作表 %1，第 %2 行，%3 列</translation>
    </message>
    <message>
        <source>there are too many problems; the rest was not read</source>
        <translation>问题过多，其余部分未读取</translation>
    </message>
    <message>
        <source>this is taken for a row of totals, and left out</source>
        <translation>此行被视为合计行，已略去</translation>
    </message>
    <message>
        <source>%1 is taken for Excel&apos;s number of the date %2; a unit in the header would make it a time since the start</source>
        <translation>%1 被视为日期 %2 的 Excel 序列号；若表头注明单位，则视为自计划开始起的时长</translation>
    </message>
    <message>
        <source>its formula gives no value (%1); correct it, or open and save the workbook</source>
        <translation>公式没有结果（%1）；请更正公式，或打开并重新保存工作簿</translation>
    </message>
    <message>
        <source>the sheet names no machine, so its changeovers hold for all of them</source>
        <translation>工作表未指明设备，其换型时间适用于所有设备</translation>
    </message>
    <message>
        <source>the sheet&apos;s changeovers are taken to be those of %1</source>
        <translation>该工作表的换型时间被视为属于 %1</translation>
    </message>
    <message>
        <source>a workbook of version %1 needs a newer Gantry</source>
        <translation>版本 %1 的工作簿需要更新的 Gantry</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no</source>
        <translation>“%1”既不是“是”也不是“否”</translation>
    </message>
    <message>
        <source>a calendar is needed</source>
        <translation>需要填写日历</translation>
    </message>
    <message>
        <source>&quot;%1&quot; are not days such as mon-fri or sat, sun</source>
        <translation>“%1”不是“周一-周五”或“周六, 周日”这样的星期</translation>
    </message>
    <message>
        <source>a plan has a whole number of machines from 1 to %1</source>
        <translation>计划的设备数必须是 1 至 %1 的整数</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of closed, overtime and down</source>
        <translation>“%1”不是 closed、overtime 或 down</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for the plan&apos;s %2</source>
        <translation>“%1”被视为计划中的 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the list of machines, and is added</source>
        <translation>“%1”不在设备列表中，已添加</translation>
    </message>
    <message>
        <source>there is no machine &quot;%1&quot;, so its times are left out</source>
        <translation>没有设备“%1”，其时间已略去</translation>
    </message>
    <message>
        <source>Unit of the times</source>
        <translation>时间单位</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>无单位</translation>
    </message>
    <message>
        <source>Processing times</source>
        <translation>加工时间</translation>
    </message>
    <message>
        <source>for the whole lot</source>
        <translation>按整批</translation>
    </message>
    <message>
        <source>per piece</source>
        <translation>按单件</translation>
    </message>
    <message>
        <source>pieces per hour</source>
        <translation>每小时件数</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点</translation>
    </message>
    <message>
        <source>point, as in 1,234.5</source>
        <translation>句点，如 1,234.5</translation>
    </message>
    <message>
        <source>comma, as in 1.234,5</source>
        <translation>逗号，如 1.234,5</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>day/month/year</source>
        <translation>日/月/年</translation>
    </message>
    <message>
        <source>month/day/year</source>
        <translation>月/日/年</translation>
    </message>
    <message>
        <source>Due dates without a time mean</source>
        <translation>未写时刻的交期指</translation>
    </message>
    <message>
        <source>Start of the plan</source>
        <translation>计划开始时间</translation>
    </message>
    <message>
        <source>Most urgent priority</source>
        <translation>最紧急的优先级</translation>
    </message>
    <message>
        <source>the highest number</source>
        <translation>数字最大的</translation>
    </message>
    <message>
        <source>the lowest number</source>
        <translation>数字最小的</translation>
    </message>
    <message>
        <source>A cell such as “M1, M2”</source>
        <translation>“M1, M2”这样的单元格</translation>
    </message>
    <message>
        <source>lists several machines</source>
        <translation>列出多台设备</translation>
    </message>
    <message>
        <source>is one machine&apos;s name</source>
        <translation>是一台设备的名称</translation>
    </message>
    <message>
        <source>Orders that the file lacks</source>
        <translation>文件中没有的订单</translation>
    </message>
    <message>
        <source>are removed</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>are kept</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>文本编码</translation>
    </message>
    <message>
        <source>Western (windows-1252)</source>
        <translation>西欧（windows-1252）</translation>
    </message>
    <message>
        <source>Central European (windows-1250)</source>
        <translation>中欧（windows-1250）</translation>
    </message>
    <message>
        <source>Cyrillic (windows-1251)</source>
        <translation>西里尔文（windows-1251）</translation>
    </message>
    <message>
        <source>Simplified Chinese (GBK)</source>
        <translation>简体中文（GBK）</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>繁体中文（Big5）</translation>
    </message>
    <message>
        <source>Japanese (Shift JIS)</source>
        <translation>日文（Shift JIS）</translation>
    </message>
    <message>
        <source>Korean (EUC-KR)</source>
        <translation>韩文（EUC-KR）</translation>
    </message>
    <message>
        <source>this is an old .xls workbook, or has a password; save it as .xlsx without one</source>
        <translation>这是旧版 .xls 工作簿或设有密码；请另存为不带密码的 .xlsx</translation>
    </message>
    <message>
        <source>the workbook is damaged: its part %1 cannot be read</source>
        <translation>工作簿已损坏：无法读取其中的 %1</translation>
    </message>
    <message>
        <source>the workbook is damaged or cut short</source>
        <translation>工作簿已损坏或不完整</translation>
    </message>
    <message>
        <source>unpacked, it is larger than the limit of %1 MB</source>
        <translation>解压后超过 %1 MB 的上限</translation>
    </message>
    <message>
        <source>this is not a workbook with sheets</source>
        <translation>这不是含有工作表的工作簿</translation>
    </message>
    <message>
        <source>this is not an .xlsx workbook; save it as one</source>
        <translation>这不是 .xlsx 工作簿；请另存为该格式</translation>
    </message>
    <message>
        <source>the sheet %1 cannot be written</source>
        <translation>无法写入工作表 %1</translation>
    </message>
    <message>
        <source>it does not fit a workbook: %1</source>
        <translation>工作簿容纳不下：%1</translation>
    </message>
    <message>
        <source>no temporary folder can be made: %1</source>
        <translation>无法创建临时文件夹：%1</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>an id is needed</source>
        <translation>需要填写编号</translation>
    </message>
    <message>
        <source>the id &quot;%1&quot; is used twice</source>
        <translation>编号“%1”重复</translation>
    </message>
    <message>
        <source>there is no machine &quot;%1&quot;</source>
        <translation>没有设备“%1”</translation>
    </message>
    <message>
        <source>&quot;*&quot; stands for any family in a changeover, and cannot name one</source>
        <translation>“*”在换型中表示任意产品族，不能用作名称</translation>
    </message>
    <message>
        <source>must be zero or more, but is %L1</source>
        <translation>不能为负，但现为 %L1</translation>
    </message>
    <message>
        <source>%L1 is above the limit of %L2</source>
        <translation>%L1 超过上限 %L2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time such as 2027-03-22T06:00</source>
        <translation>“%1”不是 2027-03-22T06:00 这样的日期时间</translation>
    </message>
    <message>
        <source>the date %1 needs a plan with a start</source>
        <translation>日期 %1 要求计划有开始时间</translation>
    </message>
    <message>
        <source>%L1 operations are above the limit of %L2</source>
        <translation>%L1 道工序超过上限 %L2</translation>
    </message>
    <message>
        <source>%1 machines are above the limit of %2</source>
        <translation>%1 台设备超过上限 %2</translation>
    </message>
    <message>
        <source>its durations add up to more than the limit of %L1</source>
        <translation>各项时长之和超过上限 %L1</translation>
    </message>
    <message>
        <source>the order has no operations</source>
        <translation>订单没有工序</translation>
    </message>
    <message>
        <source>the operation has no machine to run on</source>
        <translation>工序没有可用的设备</translation>
    </message>
    <message>
        <source>the operation lists this machine twice</source>
        <translation>工序两次列出了此设备</translation>
    </message>
    <message>
        <source>it is running on %1, which is not one of its machines, so its time must be given</source>
        <translation>正在 %1 上加工，但这不是它的可选设备，因此必须给出工时</translation>
    </message>
    <message>
        <source>it is locked to %1, which is not one of its machines</source>
        <translation>已锁定到 %1，但这不是它的可选设备</translation>
    </message>
    <message>
        <source>there is not enough working time for it on %1; add shifts or overtime, or give it another machine</source>
        <translation>%1 的工作时间不够；请增加班次或加班，或指定其他设备</translation>
    </message>
    <message>
        <source>there are no orders</source>
        <translation>没有订单</translation>
    </message>
    <message>
        <source>it is locked at %L1, before the plan&apos;s start</source>
        <translation>锁定在 %L1，早于计划开始时间</translation>
    </message>
    <message>
        <source>it is locked at %L1, before its release at %L2</source>
        <translation>锁定在 %L1，早于其最早开工时间 %L2</translation>
    </message>
    <message>
        <source>it is locked at %L1, when %2 is closed</source>
        <translation>锁定在 %L1，此时 %2 不工作</translation>
    </message>
    <message>
        <source>%1 has not enough working time after %L2</source>
        <translation>%1 在 %L2 之后的工作时间不够</translation>
    </message>
    <message>
        <source>it has begun, so %1 must be done</source>
        <translation>已经开工，因此 %1 必须已完工</translation>
    </message>
    <message>
        <source>it started at %L1, but %2 ended only at %L3</source>
        <translation>于 %L1 开工，但 %2 到 %L3 才结束</translation>
    </message>
    <message>
        <source>it started on %1 at %L2, but %3 runs there until %L4</source>
        <translation>于 %L2 在 %1 上开工，但 %3 在该设备上加工到 %L4</translation>
    </message>
    <message>
        <source>it is locked on %1 until %L2, but %3 started there at %L4</source>
        <translation>在 %1 上锁定到 %L2，但 %3 已于 %L4 在该设备上开工</translation>
    </message>
    <message>
        <source>its start is locked, so that of %1 must be locked too</source>
        <translation>其开始时间已锁定，因此 %1 的开始时间也必须锁定</translation>
    </message>
    <message>
        <source>it is locked at %L1, but the part arrives from %2 only at %L3</source>
        <translation>锁定在 %L1，但工件到 %L3 才从 %2 送达</translation>
    </message>
    <message>
        <source>it is locked on %1 at %L2, but %3 is locked there until %L4</source>
        <translation>锁定于 %L2 在 %1 上开工，但 %3 在该设备上锁定到 %L4</translation>
    </message>
    <message>
        <source>its setup of %L1 on %2 would have to begin before the plan&apos;s start</source>
        <translation>它在 %2 上的准备（%L1）将不得不早于计划开始时间</translation>
    </message>
    <message>
        <source>its setup of %L1 on %2 does not fit after %3, which is locked there until %L4</source>
        <translation>它在 %2 上的准备（%L1）排不到 %3 之后，后者在该设备上锁定到 %L4</translation>
    </message>
    <message>
        <source>the period ends before it begins</source>
        <translation>时段的结束早于开始</translation>
    </message>
    <message>
        <source>the period ends at the moment it begins, so it has no effect</source>
        <translation>时段的结束与开始相同，不起作用</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time of day such as 07:30</source>
        <translation>“%1”不是 07:30 这样的时刻</translation>
    </message>
    <message>
        <source>a calendar needs a plan with a start</source>
        <translation>日历要求计划有开始时间</translation>
    </message>
    <message>
        <source>there are no machines</source>
        <translation>没有设备</translation>
    </message>
    <message>
        <source>there is no calendar &quot;%1&quot;</source>
        <translation>没有日历“%1”</translation>
    </message>
    <message>
        <source>there is no order &quot;%1&quot;</source>
        <translation>没有订单“%1”</translation>
    </message>
    <message>
        <source>it lists %1 twice</source>
        <translation>%1 列出了两次</translation>
    </message>
    <message>
        <source>the order waits for itself</source>
        <translation>订单在等待它自己</translation>
    </message>
    <message>
        <source>the orders %1 wait for each other</source>
        <translation>订单 %1 互相等待</translation>
    </message>
    <message>
        <source>it started at %L1, before the plan&apos;s start</source>
        <translation>于 %L1 开工，早于计划开始时间</translation>
    </message>
    <message>
        <source>it ended before it started</source>
        <translation>结束早于开始</translation>
    </message>
    <message>
        <source>this lies after the plan&apos;s now, so now is taken to be %L1</source>
        <translation>晚于计划的当前时间，因此当前时间按 %L1 计</translation>
    </message>
    <message>
        <source>a family is needed, or &quot;*&quot; for any</source>
        <translation>需要填写产品族，或用“*”表示任意</translation>
    </message>
    <message>
        <source>it is given twice, with different times</source>
        <translation>给出了两次，且时间不同</translation>
    </message>
    <message>
        <source>a part that stays on its machine needs no transport, so this is 0</source>
        <translation>留在原设备上的工件无需运输，因此按 0 计</translation>
    </message>
    <message>
        <source>%1 pairs of families are above the limit of %2</source>
        <translation>%1 对产品族超过上限 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known time zone; use a name such as Europe/Berlin</source>
        <translation>“%1”不是已知的时区；请使用 Asia/Shanghai 这样的名称</translation>
    </message>
    <message>
        <source>a plan with a start needs a unit: second, minute or hour</source>
        <translation>有开始时间的计划需要单位：秒、分钟或小时</translation>
    </message>
    <message>
        <source>the UTC offset in %1 is not that of the plan&apos;s zone</source>
        <translation>%1 中的 UTC 偏移与计划的时区不符</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>transport #%1 (%2 to %3)</source>
        <translation>运输 #%1（%2 到 %3）</translation>
    </message>
    <message>
        <source>changeover #%1 (%2, %3 to %4)</source>
        <translation>换型 #%1（%2，%3 到 %4）</translation>
    </message>
    <message>
        <source>order %1, operation %2</source>
        <translation>订单 %1，工序 %2</translation>
    </message>
    <message>
        <source>order %1, operation %2, option %3</source>
        <translation>订单 %1，工序 %2，可选设备 %3</translation>
    </message>
    <message>
        <source>processing</source>
        <translation>加工</translation>
    </message>
    <message>
        <source>setup</source>
        <translation>准备</translation>
    </message>
    <message>
        <source>wait after an operation</source>
        <translation>工序后静置</translation>
    </message>
    <message>
        <source>waiting for parts</source>
        <translation>等待零件</translation>
    </message>
    <message>
        <source>machine busy</source>
        <translation>设备占用</translation>
    </message>
    <message>
        <source>machine kept for other work</source>
        <translation>设备已预留</translation>
    </message>
    <message>
        <source>machine closed</source>
        <translation>设备非工作时间</translation>
    </message>
    <message>
        <source>locked start</source>
        <translation>开始时间锁定</translation>
    </message>
    <message>
        <source>already past</source>
        <translation>时间已过</translation>
    </message>
    <message>
        <source>left idle</source>
        <translation>闲置</translation>
    </message>
    <message>
        <source>starts at once</source>
        <translation>立即开始</translation>
    </message>
    <message>
        <source>waited for its order&apos;s release</source>
        <translation>等待订单的最早开工时间</translation>
    </message>
    <message>
        <source>waited for %1 and the wait after it</source>
        <translation>等待 %1 及其后的静置</translation>
    </message>
    <message>
        <source>waited for %1 to finish</source>
        <translation>等待 %1 完工</translation>
    </message>
    <message>
        <source>waited for %1 and its transport from %2</source>
        <translation>等待 %1 及从 %2 的运输</translation>
    </message>
    <message>
        <source>waited for %1 to leave %2</source>
        <translation>等待 %1 让出 %2</translation>
    </message>
    <message>
        <source>waited for its setup</source>
        <translation>等待准备完成</translation>
    </message>
    <message>
        <source>waited for its setup, which follows %1</source>
        <translation>等待 %1 之后的准备</translation>
    </message>
    <message>
        <source>waited for %1 to open</source>
        <translation>等待 %1 开班</translation>
    </message>
    <message>
        <source>waited for %1, and then for %2 to open</source>
        <translation>先等待 %1，再等待 %2 开班</translation>
    </message>
    <message>
        <source>that is when it really started</source>
        <translation>这是实际开工时间</translation>
    </message>
    <message>
        <source>its start is locked</source>
        <translation>开始时间已锁定</translation>
    </message>
    <message>
        <source>could start earlier</source>
        <translation>可以更早开始</translation>
    </message>
    <message>
        <source>the schedule does not list each operation once</source>
        <translation>排程没有把每道工序恰好列出一次</translation>
    </message>
    <message>
        <source>it has no machine</source>
        <translation>没有设备</translation>
    </message>
    <message>
        <source>it is locked to another machine than %1</source>
        <translation>已锁定到 %1 以外的设备</translation>
    </message>
    <message>
        <source>it cannot run on %1</source>
        <translation>不能在 %1 上加工</translation>
    </message>
    <message>
        <source>its setup, start and end are out of order, or before time zero</source>
        <translation>准备、开始和结束的顺序有误，或早于零时刻</translation>
    </message>
    <message>
        <source>%1 has no working time left for it; add shifts or overtime</source>
        <translation>%1 已没有可用的工作时间；请增加班次或加班</translation>
    </message>
    <message>
        <source>it overlaps %1 on %2</source>
        <translation>在 %2 上与 %1 重叠</translation>
    </message>
    <message>
        <source>its setup takes %L1 of working time, but needs %L2</source>
        <translation>准备占用工作时间 %L1，但需要 %L2</translation>
    </message>
    <message>
        <source>it runs for %L1 of working time, but needs %L2</source>
        <translation>加工占用工作时间 %L1，但需要 %L2</translation>
    </message>
    <message>
        <source>it starts or ends while %1 is closed</source>
        <translation>在 %1 的非工作时间开始或结束</translation>
    </message>
    <message>
        <source>its setup starts while %1 is closed</source>
        <translation>准备在 %1 的非工作时间开始</translation>
    </message>
    <message>
        <source>it starts at %L1, but really started at %L2</source>
        <translation>排在 %L1 开始，但实际于 %L2 开工</translation>
    </message>
    <message>
        <source>it starts at %L1, but is locked at %L2</source>
        <translation>排在 %L1 开始，但锁定在 %L2</translation>
    </message>
    <message>
        <source>it begins at %L1, which is in the past</source>
        <translation>排在 %L1 开始，该时间已过</translation>
    </message>
    <message>
        <source>it starts at %L1, before its release at %L2</source>
        <translation>排在 %L1 开始，早于其最早开工时间 %L2</translation>
    </message>
    <message>
        <source>it starts at %L1, but the part arrives from %2 only at %L3</source>
        <translation>排在 %L1 开始，但工件到 %L3 才从 %2 送达</translation>
    </message>
    <message>
        <source>the schedule reports %1 %2, but has %3</source>
        <translation>排程声称 %1 为 %2，实为 %3</translation>
    </message>
    <message>
        <source>a machine would have no working time left; add shifts or overtime</source>
        <translation>有设备将没有可用的工作时间；请增加班次或加班</translation>
    </message>
    <message>
        <source>it cannot start before now</source>
        <translation>不能早于当前时间开始</translation>
    </message>
    <message>
        <source>it has to wait for the part from %1</source>
        <translation>必须等待来自 %1 的工件</translation>
    </message>
    <message>
        <source>it has to wait for its order&apos;s release</source>
        <translation>必须等到订单的最早开工时间</translation>
    </message>
    <message>
        <source>it does not fit before %1, which cannot move</source>
        <translation>排不到 %1 之前，而后者不能移动</translation>
    </message>
    <message>
        <source>%1 is closed at that time</source>
        <translation>%1 此时不工作</translation>
    </message>
    <message>
        <source>it is done</source>
        <translation>已完工</translation>
    </message>
    <message>
        <source>it is running</source>
        <translation>正在加工</translation>
    </message>
    <message>
        <source>it is locked to %1</source>
        <translation>已锁定到 %1</translation>
    </message>
    <message>
        <source>it cannot run on %1, only on %2</source>
        <translation>不能在 %1 上加工，只能用 %2</translation>
    </message>
    <message>
        <source>that is too far in the future</source>
        <translation>时间过于遥远</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Moves without gain that end a child&apos;s tabu search; 0 follows the plan&apos;s size</source>
        <translation>子代的禁忌搜索在多少步无改进后结束；0 表示按计划规模确定</translation>
    </message>
    <message>
        <source>Try every schedule of a tiny plan, which proves the result optimal</source>
        <translation>穷举极小计划的所有排程，从而证明结果最优</translation>
    </message>
    <message>
        <source>choose at least one algorithm, each once</source>
        <translation>请至少选择一种算法，且不要重复</translation>
    </message>
    <message>
        <source>the number of seeds must be from 1 to %1</source>
        <translation>种子数必须在 1 至 %1 之间</translation>
    </message>
    <message>
        <source>the reference must be a number, and not negative</source>
        <translation>参考值必须是非负数</translation>
    </message>
    <message>
        <source>none of these algorithms has a parameter %1</source>
        <translation>这些算法都没有参数 %1</translation>
    </message>
    <message>
        <source>the time must be above 0 seconds</source>
        <translation>时间必须大于 0 秒</translation>
    </message>
    <message>
        <source>a limit on generations or evaluations must be at least 1</source>
        <translation>代数或评估次数的上限至少为 1</translation>
    </message>
    <message>
        <source>the target must be a number</source>
        <translation>目标值必须是数字</translation>
    </message>
    <message>
        <source>the threads must be from 1 to %1, or 0 for one on each core</source>
        <translation>线程数必须在 1 至 %1 之间，或为 0（每核一个）</translation>
    </message>
    <message>
        <source>a front must have room for at least 3 schedules</source>
        <translation>前沿至少要能容纳 3 个排程</translation>
    </message>
    <message>
        <source>%1 works on one objective; for several, use one of %2</source>
        <translation>%1 只支持单个目标；多目标请使用：%2</translation>
    </message>
    <message>
        <source>%1 has no parameters, so %2 cannot be set</source>
        <translation>%1 没有参数，无法设置 %2</translation>
    </message>
    <message>
        <source>%1 has no parameter %2; it has %3</source>
        <translation>%1 没有参数 %2；现有：%3</translation>
    </message>
    <message>
        <source>%1 must be from %L2 to %L3</source>
        <translation>%1 必须在 %L2 至 %L3 之间</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3</source>
        <translation>%1 必须是 %2 至 %3 的整数</translation>
    </message>
    <message>
        <source>there is no algorithm %1; choose one of %2</source>
        <translation>没有算法 %1；可选：%2</translation>
    </message>
    <message>
        <source>the schedule to start from belongs to another plan</source>
        <translation>起始排程属于另一个计划</translation>
    </message>
    <message>
        <source>there is not enough memory for this run</source>
        <translation>内存不足，无法完成本次优化</translation>
    </message>
    <message>
        <source>the name of a plan file must end in .%1</source>
        <translation>计划文件名必须以 .%1 结尾</translation>
    </message>
    <message>
        <source>the search failed: %1</source>
        <translation>搜索失败：%1</translation>
    </message>
    <message>
        <source>%1 rows are too many for one image; choose fewer machines, or PDF or SVG</source>
        <translation>%1 行对一张图片来说太多；请减少设备，或改用 PDF 或 SVG</translation>
    </message>
    <message>
        <source>the chart would be cut into more than %1 stretches; put more time on a page, or choose a shorter period</source>
        <translation>图表将被切成 %1 段以上；请增加每页时长或缩短时段</translation>
    </message>
    <message>
        <source>the name must end in one of %1</source>
        <translation>名称必须以下列之一结尾：%1</translation>
    </message>
    <message>
        <source>there are no such pages; the last is page %1</source>
        <translation>没有这些页；最后一页是第 %1 页</translation>
    </message>
    <message>
        <source>the printer did not take the pages</source>
        <translation>打印机未接收页面</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm:ss</source>
        <translation>yyyy年M月d日 ddd HH:mm:ss</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm</source>
        <translation>yyyy年M月d日 ddd HH:mm</translation>
    </message>
    <message>
        <source>, </source>
        <comment>between the parts of a place</comment>
        <translation>，</translation>
    </message>
    <message>
        <source>: </source>
        <comment>between a place and its problem</comment>
        <translation>：</translation>
    </message>
    <message>
        <source>population</source>
        <translation>种群规模</translation>
    </message>
    <message>
        <source>crossover</source>
        <translation>交叉率</translation>
    </message>
    <message>
        <source>mutation</source>
        <translation>变异率</translation>
    </message>
    <message>
        <source>window</source>
        <translation>窗口</translation>
    </message>
    <message>
        <source>attempts</source>
        <translation>尝试次数</translation>
    </message>
    <message>
        <source>fragment</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>insertion</source>
        <translation>插空</translation>
    </message>
    <message>
        <source>random_split</source>
        <translation>随机划分</translation>
    </message>
    <message>
        <source>window_search</source>
        <translation>窗口搜索</translation>
    </message>
    <message>
        <source>gene_bank</source>
        <translation>基因库</translation>
    </message>
    <message>
        <source>reach</source>
        <translation>变异幅度</translation>
    </message>
    <message>
        <source>guided_machines</source>
        <translation>引导设备选择</translation>
    </message>
    <message>
        <source>best_of_family</source>
        <translation>家族择优</translation>
    </message>
    <message>
        <source>four_mutations</source>
        <translation>四种变异</translation>
    </message>
    <message>
        <source>learning</source>
        <translation>自学习</translation>
    </message>
    <message>
        <source>global_share</source>
        <translation>全局比例</translation>
    </message>
    <message>
        <source>local_share</source>
        <translation>局部比例</translation>
    </message>
    <message>
        <source>vsp_share</source>
        <translation>VSP 比例</translation>
    </message>
    <message>
        <source>renewed_share</source>
        <translation>更新比例</translation>
    </message>
    <message>
        <source>patience</source>
        <translation>停滞上限</translation>
    </message>
    <message>
        <source>cro</source>
        <translation>CRO</translation>
    </message>
    <message>
        <source>vsp</source>
        <translation>VSP</translation>
    </message>
    <message>
        <source>reinitialise</source>
        <translation>重新初始化</translation>
    </message>
    <message>
        <source>Decode into idle time, as the papers do</source>
        <translation>按论文的做法，解码时插入空闲时间</translation>
    </message>
    <message>
        <source>least_mutation</source>
        <translation>最低变异率</translation>
    </message>
    <message>
        <source>most_mutation</source>
        <translation>最高变异率</translation>
    </message>
    <message>
        <source>tournament</source>
        <translation>锦标赛规模</translation>
    </message>
    <message>
        <source>candidates</source>
        <translation>候选数</translation>
    </message>
    <message>
        <source>destroyed</source>
        <translation>破坏数</translation>
    </message>
    <message>
        <source>guided_start</source>
        <translation>引导初始化</translation>
    </message>
    <message>
        <source>pairing</source>
        <translation>配对</translation>
    </message>
    <message>
        <source>adaptive_rate</source>
        <translation>自适应变异率</translation>
    </message>
    <message>
        <source>neighbourhood</source>
        <translation>邻域搜索</translation>
    </message>
    <message>
        <source>greedy</source>
        <translation>贪婪步骤</translation>
    </message>
    <message>
        <source>enumeration</source>
        <translation>穷举</translation>
    </message>
    <message>
        <source>First in, first out</source>
        <translation>先到先加工</translation>
    </message>
    <message>
        <source>Shortest operation first</source>
        <translation>最短工序优先</translation>
    </message>
    <message>
        <source>Earliest due date first</source>
        <translation>最早交期优先</translation>
    </message>
    <message>
        <source>Most work remaining first</source>
        <translation>剩余工作最多优先</translation>
    </message>
    <message>
        <source>&quot;%1&quot; becomes a machine of its own; is &quot;%2&quot; meant?</source>
        <translation>“%1”将成为一台单独的设备；是否指“%2”？</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 choices of machine</source>
        <translation>可选设备总数超过 %1 的上限</translation>
    </message>
    <message>
        <source>it is nested deeper than the limit of %L1 levels</source>
        <translation>嵌套深度超过 %L1 层的上限</translation>
    </message>
    <message>
        <source>it has more than the limit of %L1 values</source>
        <translation>超过 %L1 个值的上限</translation>
    </message>
    <message>
        <source>%L1 schedules of %L2 operations are above the limit of %L3 in all</source>
        <translation>%L1 个排程、每个 %L2 道工序，总数超过上限 %L3</translation>
    </message>
    <message>
        <source>%L1 runs are above the limit of %L2</source>
        <translation>%L1 个方案超过上限 %L2</translation>
    </message>
    <message>
        <source>it has more than the limit of %L1 columns</source>
        <translation>超过 %L1 列的上限</translation>
    </message>
    <message>
        <source>repeating times for every machine of a work centre, or routings for every order, makes more than the limit of %L1 entries</source>
        <translation>把时间展开到工作中心的每台设备，或把工艺路线展开到每个订单后，条目数超过 %L1 的上限</translation>
    </message>
    <message>
        <source>a text in it is longer than the limit of %1 MB</source>
        <translation>其中有一段文本超过 %1 MB 的上限</translation>
    </message>
    <message>
        <source>it has more than the limit of %L1 sheets</source>
        <translation>超过 %L1 个工作表的上限</translation>
    </message>
    <message>
        <source>a newer Gantry saved it, so it is left as it is; choose another name</source>
        <translation>该文件由更新版本的 Gantry 保存，因此保持原样；请另选文件名</translation>
    </message>
    <message>
        <source>it would be larger than the limit of %1 MB, and could not be opened again; delete some runs or orders</source>
        <translation>文件将超过 %1 MB 的上限而无法再次打开；请删除一些方案或订单</translation>
    </message>
    <message>
        <source>it could not be opened again: %1</source>
        <translation>文件将无法再次打开：%1</translation>
    </message>
    <message>
        <source>%L1 orders are above the limit of %L2</source>
        <translation>%L1 个订单超过上限 %L2</translation>
    </message>
    <message>
        <source>%L1 choices of machine are above the limit of %L2</source>
        <translation>可选设备总数 %L1 超过上限 %L2</translation>
    </message>
    <message>
        <source>the shifts of all machines make %L1 stretches of working time, which is above the limit of %L2</source>
        <translation>所有设备的班次共形成 %L1 段工作时间，超过上限 %L2</translation>
    </message>
    <message>
        <source>the file goes on after its last job; its header announces %1</source>
        <translation>最后一个订单之后还有内容；文件头声明的订单数为 %1</translation>
    </message>
    <message>
        <source>its setup on %1 fits only if other work before it shortens the changeover, and none was found; lock that work too</source>
        <translation>只有先安排其他作业来缩短换型时间，它在 %1 上的准备才来得及，但未找到这样的作业；请把该作业也锁定</translation>
    </message>
    <message>
        <source>a locked operation has the time for its changeover only with this one before it</source>
        <translation>只有本工序排在前面，某道已锁定的工序才来得及换型</translation>
    </message>
    <message>
        <source>the plan has no people or tools</source>
        <translation>计划中没有人员或工装</translation>
    </message>
    <message>
        <source>the plan has no people</source>
        <translation>计划中没有人员</translation>
    </message>
    <message>
        <source>other running work has its tools, so it goes on without</source>
        <translation>其工装正被其他进行中的工序占用，因此它将在没有工装的情况下继续</translation>
    </message>
    <message>
        <source>must be above zero, but is %L1</source>
        <translation>必须大于零，但为 %L1</translation>
    </message>
    <message>
        <source>it is locked at %L1, but %2 has to wait for people or tools, and ends too late</source>
        <translation>它锁定在 %L1，但 %2 需要等待人员或工装，结束得太晚</translation>
    </message>
    <message>
        <source>it is locked at %L1, but there is no time for its setup before that</source>
        <translation>它锁定在 %L1，但此前没有时间做准备</translation>
    </message>
    <message>
        <source>it is running, but finds no %1 to go on with</source>
        <translation>它正在进行，但找不到 %1 来继续</translation>
    </message>
    <message>
        <source>it is locked at %L1, but its setup needs %2, and finds no time before that</source>
        <translation>它锁定在 %L1，但其准备需要 %2，此前没有可用时间</translation>
    </message>
    <message>
        <source>it is locked at %L1, but its setup needs %2, and finds no time beside the locked %3</source>
        <translation>它锁定在 %L1，但其准备需要 %2，与已锁定的 %3 冲突，没有可用时间</translation>
    </message>
    <message>
        <source>must be a whole number from 1 to %L1, but is %L2</source>
        <translation>必须是 1 到 %L1 的整数，但为 %L2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; belongs to %2 too, but a person and a tool cannot share a skill</source>
        <translation>“%1”也属于 %2，但人员和工装不能具有同一技能</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a kind; use person or tool</source>
        <translation>“%1”不是有效的类型；请使用 person 或 tool</translation>
    </message>
    <message>
        <source>a skill is needed</source>
        <translation>需要填写技能</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a phase; use setup, run or both</source>
        <translation>“%1”不是有效的阶段；请使用 setup、run 或 both</translation>
    </message>
    <message>
        <source>its share must be above 0 and at most 1, but is %L1</source>
        <translation>其占用比例必须大于 0 且不超过 1，但为 %L1</translation>
    </message>
    <message>
        <source>no person or tool has the skill &quot;%1&quot;</source>
        <translation>没有人员或工装具有技能“%1”</translation>
    </message>
    <message>
        <source>%1 needs, with those of its machine, are above the limit of %2</source>
        <translation>连同其设备的需求共 %1 项，超过上限 %2</translation>
    </message>
    <message>
        <source>its tools can be chosen in more ways than the limit of %L1; list tools that are alike once, with a count</source>
        <translation>其工装的组合方式超过上限 %L1；相同的工装请只列一次并填写数量</translation>
    </message>
    <message>
        <source>it needs &quot;%1&quot;, but no person or tool has that skill</source>
        <translation>它需要“%1”，但没有人员或工装具有该技能</translation>
    </message>
    <message>
        <source>it needs %L1 of &quot;%2&quot; at once, but the shop has %L3</source>
        <translation>它同时需要 %L1 个“%2”，但车间只有 %L3 个</translation>
    </message>
    <message>
        <source>it needs %1 at once, but too few have those skills</source>
        <translation>它同时需要 %1，但具有这些技能的人员或工装太少</translation>
    </message>
    <message>
        <source>it needs %1, but there are not enough hours in which they are there together while %2 is open</source>
        <translation>它需要 %1，但他们同时在岗且 %2 开机的时间不够</translation>
    </message>
    <message>
        <source>it names both a machine and a work centre; keep one</source>
        <translation>同时指定了设备和工作中心；请只保留一个</translation>
    </message>
    <message>
        <source>no machine is in the work centre &quot;%1&quot;</source>
        <translation>工作中心“%1”中没有设备</translation>
    </message>
    <message>
        <source>the operation lists this work centre twice</source>
        <translation>该工序重复列出了此工作中心</translation>
    </message>
    <message>
        <source>people and tools</source>
        <translation>人员和工装</translation>
    </message>
    <message>
        <source>Item description</source>
        <translation>物料名称</translation>
    </message>
    <message>
        <source>Has this skill</source>
        <translation>具备此技能</translation>
    </message>
    <message>
        <source>Can set up</source>
        <translation>可调机</translation>
    </message>
    <message>
        <source>Tool or fixture</source>
        <translation>工装或夹具</translation>
    </message>
    <message>
        <source>People and tools</source>
        <translation>人员和工装</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工装</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>tool %1</source>
        <translation>工装 %1</translation>
    </message>
    <message>
        <source>person %1</source>
        <translation>人员 %1</translation>
    </message>
    <message>
        <source>its formula gives no value (%1), so it counts as empty</source>
        <translation>公式没有结果（%1），按空白处理</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 people and tools</source>
        <translation>超过 %1 个人员和工装的上限</translation>
    </message>
    <message>
        <source>this row names no person or tool, and is left out</source>
        <translation>此行未指明人员或工装，已略去</translation>
    </message>
    <message>
        <source>%1 is not a whole number from 1 to %2, so it counts as %3</source>
        <translation>%1 不是 1 到 %2 之间的整数，按 %3 处理</translation>
    </message>
    <message>
        <source>%1 has the shift %2 already, and keeps it</source>
        <translation>%1 已有班次 %2，保持不变</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a tick nor a level, so it counts as empty</source>
        <translation>“%1”既不是勾选标记也不是等级，按空白处理</translation>
    </message>
    <message>
        <source>this row does not say who is absent or when, and is left out</source>
        <translation>此行未指明缺勤人员或时间，已略去</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as one skill; put commas between several</source>
        <translation>“%1”被视为一项技能；多项技能请用逗号分隔</translation>
    </message>
    <message>
        <source>no hours are known for these shifts, so they do not limit anybody&apos;s work: %1</source>
        <translation>以下班次没有工作时间，因此不限制任何人的工作：%1</translation>
    </message>
    <message>
        <source>these are not in the list of people and tools, so their absences are left out: %1</source>
        <translation>以下名称不在人员和工装列表中，其缺勤已略去：%1</translation>
    </message>
    <message>
        <source>these tools are not listed, so one of each is added: %1</source>
        <translation>以下工装不在列表中，已各添加一件：%1</translation>
    </message>
    <message>
        <source>nobody has these skills, so one person is added for each: %1</source>
        <translation>无人具备以下技能，已为每项添加一名人员：%1</translation>
    </message>
    <message>
        <source>nobody has these skills, so the work is planned without them: %1</source>
        <translation>无人具备以下技能，排程时不予考虑：%1</translation>
    </message>
    <message>
        <source>nobody can set up for these skills, so whoever has them does it: %1</source>
        <translation>以下技能无人可调机，由具备该技能的人员完成准备：%1</translation>
    </message>
    <message>
        <source>Setup between lots of one item</source>
        <translation>同一物料批次之间的准备</translation>
    </message>
    <message>
        <source>is needed</source>
        <translation>需要</translation>
    </message>
    <message>
        <source>is waived</source>
        <translation>免除</translation>
    </message>
    <message>
        <source>People who can set up</source>
        <translation>可调机的人员</translation>
    </message>
    <message>
        <source>do so within their skills</source>
        <translation>仅限本人具备的技能</translation>
    </message>
    <message>
        <source>do so for every skill</source>
        <translation>适用于所有技能</translation>
    </message>
    <message>
        <source>Skills named like machines</source>
        <translation>与设备同名的技能</translation>
    </message>
    <message>
        <source>are needed to work on them</source>
        <translation>在该设备上工作时需要</translation>
    </message>
    <message>
        <source>have no effect</source>
        <translation>不起作用</translation>
    </message>
    <message>
        <source>Skills that nobody has</source>
        <translation>无人具备的技能</translation>
    </message>
    <message>
        <source>are left out</source>
        <translation>略去</translation>
    </message>
    <message>
        <source>get one person each</source>
        <translation>各添加一名人员</translation>
    </message>
    <message>
        <source>this format has no people or tools, so they are left out</source>
        <translation>此格式不保存人员和工装，均被略去</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a phase; use setup or run</source>
        <translation>“%1”不是有效的阶段；请使用 setup 或 run</translation>
    </message>
    <message>
        <source>it lists more than the limit of %1</source>
        <translation>列出的数量超过上限 %1</translation>
    </message>
    <message>
        <source>the plan has no person or tool &quot;%1&quot;</source>
        <translation>计划中没有人员或工装“%1”</translation>
    </message>
    <message>
        <source>%L1 people and tools are above the limit of %L2</source>
        <translation>%L1 个人员和工装超过上限 %L2</translation>
    </message>
    <message>
        <source>Person or tool</source>
        <translation>人员或工装</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>skills</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>calendar</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>absences</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>work centre</source>
        <translation>工作中心</translation>
    </message>
    <message>
        <source>Speed factor</source>
        <translation>速度系数</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>needs</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Needs of option</source>
        <translation>可选设备的需求</translation>
    </message>
    <message>
        <source>Run by</source>
        <translation>加工人员</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>item</source>
        <translation>物料</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>客户</translation>
    </message>
    <message>
        <source>customer</source>
        <translation>客户</translation>
    </message>
    <message>
        <source>Waive same item</source>
        <translation>免除同物料准备</translation>
    </message>
    <message>
        <source>several of its options are on %1, so &quot;option&quot; must say which</source>
        <translation>它在 %1 上有多个可选方案，因此必须用“option”指明</translation>
    </message>
    <message>
        <source>it has no option %1 on %2 that it can run with</source>
        <translation>它在 %2 上没有可用的可选方案 %1</translation>
    </message>
    <message>
        <source>it has stints, but needs nobody</source>
        <translation>它列有作业时段，但不需要任何人员或工装</translation>
    </message>
    <message>
        <source>%1 has no working time left for it with its people and tools; add shifts or overtime</source>
        <translation>%1 已没有人员和工装齐备的工作时间可用；请增加班次或加班</translation>
    </message>
    <message>
        <source>it needs a setup on %1, for which the shop lacks the people or tools</source>
        <translation>它需要在 %1 上做准备，但车间缺少相应的人员或工装</translation>
    </message>
    <message>
        <source>its work from %L1 does not have one person or tool for each need</source>
        <translation>它从 %L1 开始的作业没有为每项需求各配一个人员或工装</translation>
    </message>
    <message>
        <source>its work from %L1 is given to somebody without the skill &quot;%2&quot;</source>
        <translation>它从 %L1 开始的作业分配给了不具备技能“%2”的人员或工装</translation>
    </message>
    <message>
        <source>it is worked on at %L1, when %2 is closed</source>
        <translation>它在 %L1 仍在作业，而此时 %2 处于非工作时间</translation>
    </message>
    <message>
        <source>it is worked on at %L1, when %2 is away</source>
        <translation>它在 %L1 仍在作业，而此时 %2 不在岗</translation>
    </message>
    <message>
        <source>it is put down at %L1, before anyone&apos;s hours end</source>
        <translation>它在 %L1 中断，但此时没有任何一方的工作时间结束</translation>
    </message>
    <message>
        <source>its stints are out of order, or do not match its setup, start and end</source>
        <translation>其作业时段顺序有误，或与准备、开始和结束时间不符</translation>
    </message>
    <message>
        <source>it changes a tool on the way</source>
        <translation>它中途更换了工装</translation>
    </message>
    <message>
        <source>it needs %1 at %L2, when %3 does too</source>
        <translation>它在 %L2 需要 %1，而 %3 此时也需要</translation>
    </message>
    <message>
        <source>it has to wait for &quot;%1&quot;</source>
        <translation>它必须等待“%1”</translation>
    </message>
    <message>
        <source>waited for &quot;%1&quot;</source>
        <translation>等待“%1”</translation>
    </message>
    <message>
        <source>waited for %1 to come from %2</source>
        <translation>等待 %1 从 %2 转来</translation>
    </message>
    <message>
        <source>waited for %1</source>
        <translation>等待 %1</translation>
    </message>
    <message>
        <source>waited for &quot;%1&quot;, until %2 came from %3</source>
        <translation>等待“%1”，直到 %2 从 %3 转来</translation>
    </message>
    <message>
        <source>waited for &quot;%1&quot;, until %2 was there</source>
        <translation>等待“%1”，直到 %2 到岗</translation>
    </message>
    <message>
        <source>waiting for people</source>
        <translation>等待人员</translation>
    </message>
    <message>
        <source>waiting for a tool</source>
        <translation>等待工装</translation>
    </message>
    <message>
        <source>it is locked at %L1 and needs %2, but finds nobody then</source>
        <translation>它锁定在 %L1 且需要 %2，但届时无人可用</translation>
    </message>
    <message>
        <source>it is locked at %L1 and needs %2, but no way was found to share them with the locked %3</source>
        <translation>它锁定在 %L1 且需要 %2，但未找到与已锁定的 %3 兼容的安排</translation>
    </message>
    <message>
        <source>this is not a list of stints as Gantry writes it; empty the cell</source>
        <translation>这不是 Gantry 写出的作业时段列表；请清空该单元格</translation>
    </message>
    <message>
        <source>Locked work</source>
        <translation>锁定的作业时段</translation>
    </message>
    <message>
        <source>it starts on %1 together with %2, so they are one load and must end together</source>
        <translation>它与 %2 同时在 %1 上开始，因此属于同一炉次，必须同时结束</translation>
    </message>
    <message>
        <source>it is locked on %1 together with %2, but there is no room for it in that load</source>
        <translation>它与 %2 一起锁定在 %1 上，但该炉次容纳不下它</translation>
    </message>
    <message>
        <source>it is locked on %1 together with %2, but they are of different families</source>
        <translation>它与 %2 一起锁定在 %1 上，但两者属于不同的产品族</translation>
    </message>
    <message>
        <source>it is locked at %L1 and must run without a pause, but %2 closes at %L3</source>
        <translation>它锁定在 %L1 且不能中断，但 %2 在 %L3 停工</translation>
    </message>
    <message>
        <source>it is locked at %L1, but would run out of pieces, since the last arrives from %2 only at %L3</source>
        <translation>它锁定在 %L1，但会断料，因为来自 %2 的最后一件要到 %L3 才到</translation>
    </message>
    <message>
        <source>its setup of %L1 on %2 needs the part, which is there only at %L3</source>
        <translation>它在 %2 上时长为 %L1 的准备需要工件，而工件要到 %L3 才到</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a kind; use single, batch or unlimited</source>
        <translation>“%1”不是有效的类型；请使用 single、batch 或 unlimited</translation>
    </message>
    <message>
        <source>a batch machine needs a capacity</source>
        <translation>批处理设备需要填写容量</translation>
    </message>
    <message>
        <source>only a batch machine has loads, so this has no effect</source>
        <translation>只有批处理设备才有炉次，因此此项无效</translation>
    </message>
    <message>
        <source>it should run without a pause, but is interrupted on %1 and ends only at %L2; check the part</source>
        <translation>它本不应中断，但在 %1 上被打断，要到 %L2 才结束；请检查工件</translation>
    </message>
    <message>
        <source>it is locked at %L1, but would run out of pieces from %2</source>
        <translation>它锁定在 %L1，但来自 %2 的工件会供应不上</translation>
    </message>
    <message>
        <source>it is locked at %L1 and must run without a pause, but does not have %2 for that long</source>
        <translation>它锁定在 %L1 且不能中断，但 %2 无法持续那么久</translation>
    </message>
    <message>
        <source>%1 is unlimited, so it has no changeovers</source>
        <translation>%1 不限产能，因此没有换型</translation>
    </message>
    <message>
        <source>it must run on %1 without a pause, but never has %2 for that long</source>
        <translation>它在 %1 上不能中断，但 %2 从来无法持续那么久</translation>
    </message>
    <message>
        <source>%1 is a batch machine, so only the machine itself can have needs</source>
        <translation>%1 是批处理设备，因此只有设备本身可以有需求</translation>
    </message>
    <message>
        <source>it takes %L1, but a load of %2 holds at most %L3; split the order into lots</source>
        <translation>它占用 %L1，但 %2 的一个炉次最多容纳 %L3；请把订单拆分为批次</translation>
    </message>
    <message>
        <source>it must run without a pause, but no shift of %1 is long enough; add overtime, or split the order into lots</source>
        <translation>它不能中断，但 %1 没有足够长的班次；请添加加班，或把订单拆分为批次</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>供应商</translation>
    </message>
    <message>
        <source>Time at supplier</source>
        <translation>外协时间</translation>
    </message>
    <message>
        <source>%1 works in the shop too, so its times at a supplier are left out</source>
        <translation>%1 也承担厂内加工，因此略去其外协时间</translation>
    </message>
    <message>
        <source>%1, so the cell is left out</source>
        <translation>%1，因此略去该单元格</translation>
    </message>
    <message>
        <source>%1 takes one operation at a time; to run loads, it needs a column that is imported as “Capacity per load”</source>
        <translation>%1 一次只加工一道工序；要按炉次加工，须将某一列导入为“每炉次容量”</translation>
    </message>
    <message>
        <source>%1 becomes a batch machine, with room for %L2 in a load</source>
        <translation>%1 成为批处理设备，每炉次容量为 %L2</translation>
    </message>
    <message>
        <source>%1 becomes outside work, which takes any number of orders at once</source>
        <translation>%1 成为外协，可同时承接任意数量的订单</translation>
    </message>
    <message>
        <source>Outside work</source>
        <translation>外协</translation>
    </message>
    <message>
        <source>%1 (outside)</source>
        <translation>%1（外协）</translation>
    </message>
    <message>
        <source>this step has no machine, so it goes to &quot;%1&quot;, which takes any number of orders at once and works every day</source>
        <translation>此工序没有设备，因此交给“%1”，它可同时承接任意数量的订单，每天都工作</translation>
    </message>
    <message>
        <source>this step has no machine, so it goes to &quot;%1&quot;, which takes any number of orders at once and works from Monday to Friday</source>
        <translation>此工序没有设备，因此交给“%1”，它可同时承接任意数量的订单，周一至周五工作</translation>
    </message>
    <message>
        <source>Suppliers work</source>
        <translation>供应商的工作日</translation>
    </message>
    <message>
        <source>Monday to Friday</source>
        <translation>周一至周五</translation>
    </message>
    <message>
        <source>every day</source>
        <translation>每天</translation>
    </message>
    <message>
        <source>this format has no batch machines, outside work, transfer lots or work without a pause, so every machine takes one whole operation at a time</source>
        <translation>此格式不保存批处理设备、外协、转移批量和不可中断的加工，每台设备一次只加工一道完整的工序</translation>
    </message>
    <message>
        <source>Machine kind</source>
        <translation>设备类型</translation>
    </message>
    <message>
        <source>Capacity per load</source>
        <translation>每炉次容量</translation>
    </message>
    <message>
        <source>capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>No pause on machine</source>
        <translation>设备不可中断</translation>
    </message>
    <message>
        <source>Setup needs part</source>
        <translation>准备需工件到位</translation>
    </message>
    <message>
        <source>Operation release</source>
        <translation>到料日期</translation>
    </message>
    <message>
        <source>Transfer lot</source>
        <translation>转移批量</translation>
    </message>
    <message>
        <source>Size per piece</source>
        <translation>单件占用量</translation>
    </message>
    <message>
        <source>No pause</source>
        <translation>不可中断</translation>
    </message>
    <message>
        <source>Lot of</source>
        <translation>所属订单</translation>
    </message>
    <message>
        <source>lots</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>%1 has no time left in which it could run without a pause; add shifts or overtime</source>
        <translation>%1 已没有可供它连续加工的时间；请添加班次或加班</translation>
    </message>
    <message>
        <source>it is in one load with %1, but has other stints</source>
        <translation>它与 %1 在同一炉次，但作业时段不同</translation>
    </message>
    <message>
        <source>it is in one load with %1, which is of another family</source>
        <translation>它与 %1 在同一炉次，但后者属于另一产品族</translation>
    </message>
    <message>
        <source>%1 has no room for it in the load of %2</source>
        <translation>%1 上 %2 所在的炉次容纳不下它</translation>
    </message>
    <message>
        <source>it must run without a pause</source>
        <translation>它不能中断</translation>
    </message>
    <message>
        <source>it starts at %L1, before the first pieces arrive from %2</source>
        <translation>它在 %L1 开始，而来自 %2 的首批工件尚未到达</translation>
    </message>
    <message>
        <source>it runs out of pieces, since the last arrives from %1 only at %L2</source>
        <translation>它会断料，因为来自 %1 的最后一件要到 %L2 才到</translation>
    </message>
    <message>
        <source>that load is locked, and would have to wait for it or take longer</source>
        <translation>该炉次已锁定，而加入它需要等待或延长时间</translation>
    </message>
    <message>
        <source>that load cannot wait for it</source>
        <translation>该炉次无法等它</translation>
    </message>
    <message>
        <source>the load waits for its part</source>
        <translation>该炉次会等待它的工件</translation>
    </message>
    <message>
        <source>it must run without a pause, and %1 closes too soon</source>
        <translation>它不能中断，而 %1 停工太早</translation>
    </message>
    <message>
        <source>its setup has to wait for the part</source>
        <translation>它的准备必须等待工件</translation>
    </message>
    <message>
        <source>it has to wait for its own release</source>
        <translation>它必须等到本工序的最早开始时间</translation>
    </message>
    <message>
        <source>%1 is not a batch machine</source>
        <translation>%1 不是批处理设备</translation>
    </message>
    <message>
        <source>that load is of another family</source>
        <translation>该炉次属于另一产品族</translation>
    </message>
    <message>
        <source>together they take %L1, but a load of %2 holds %L3</source>
        <translation>它们共占用 %L1，但 %2 的一个炉次只容纳 %L3</translation>
    </message>
    <message>
        <source>%1 has to wait for the part from %2</source>
        <translation>%1 必须等待来自 %2 的工件</translation>
    </message>
    <message>
        <source>that load is on another machine</source>
        <translation>该炉次在另一台设备上</translation>
    </message>
    <message>
        <source>that load has begun</source>
        <translation>该炉次已经开始</translation>
    </message>
    <message>
        <source>waiting for material</source>
        <translation>等待物料</translation>
    </message>
    <message>
        <source>waiting for the rest of its load</source>
        <translation>等待同炉次的其他工件</translation>
    </message>
    <message>
        <source>waiting for time to run without a pause</source>
        <translation>等待可连续加工的时间</translation>
    </message>
    <message>
        <source>it is in a load whose start is locked</source>
        <translation>它所在炉次的开始时间已锁定</translation>
    </message>
    <message>
        <source>waited for its own release</source>
        <translation>等待本工序的最早开始时间</translation>
    </message>
    <message>
        <source>waited for %1, which is in the same load</source>
        <translation>等待同一炉次中的 %1</translation>
    </message>
    <message>
        <source>waited until it could run on %1 without a pause</source>
        <translation>等到能在 %1 上连续加工</translation>
    </message>
    <message>
        <source>waited for the first pieces from %1</source>
        <translation>等待来自 %1 的首批工件</translation>
    </message>
    <message>
        <source>would run out of pieces from %1 if it started sooner</source>
        <translation>若更早开始，来自 %1 的工件会供应不上</translation>
    </message>
    <message>
        <source>order %1 and its %L2 lots</source>
        <translation>订单 %1 及其 %L2 个批次</translation>
    </message>
    <message>
        <source>there is no other lot to join it with</source>
        <translation>没有可与之合并的其他批次</translation>
    </message>
    <message>
        <source>together they are too large for a load</source>
        <translation>合在一起超出一个炉次的容量</translation>
    </message>
    <message>
        <source>%1 has no operation left that has not begun</source>
        <translation>%1 已没有未开始的工序</translation>
    </message>
    <message>
        <source>operation %1 is not the same in %2 and %3</source>
        <translation>工序 %1 在 %2 和 %3 中不相同</translation>
    </message>
    <message>
        <source>%1 and %2 differ in their item or family</source>
        <translation>%1 和 %2 的物料或产品族不同</translation>
    </message>
    <message>
        <source>%1 and %2 are not lots of one order</source>
        <translation>%1 和 %2 不是同一订单的批次</translation>
    </message>
    <message>
        <source>what is done cannot be negative, and must be less than the whole</source>
        <translation>已完成的量不能为负，且必须小于总量</translation>
    </message>
    <message>
        <source>pieces are still coming from %1</source>
        <translation>仍有工件从 %1 送来</translation>
    </message>
    <message>
        <source>%1 has begun, so some pieces must be done</source>
        <translation>%1 已开始，因此必有工件已完成</translation>
    </message>
    <message>
        <source>its routing has no other machine</source>
        <translation>其工艺路线中没有其他设备</translation>
    </message>
    <message>
        <source>it is not running then</source>
        <translation>它当时不在加工中</translation>
    </message>
    <message>
        <source>the number of lots must be a whole number from 2 to %L1</source>
        <translation>批次数必须是 2 到 %L1 的整数</translation>
    </message>
    <message>
        <source>its last operation has begun</source>
        <translation>其最后一道工序已开始</translation>
    </message>
    <message>
        <source>its quantity is %L1</source>
        <translation>其数量为 %L1</translation>
    </message>
    <message>
        <source>each lot needs a quantity above zero</source>
        <translation>每个批次的数量必须大于零</translation>
    </message>
    <message>
        <source>the lots add up to %L1, but its quantity is %L2</source>
        <translation>各批次合计 %L1，但其数量为 %L2</translation>
    </message>
    <message>
        <source>Schedules that the search breeds from; 0 follows the time allowed</source>
        <translation>搜索用于繁殖的排程数；0 表示按允许的时间确定</translation>
    </message>
</context>
<context>
    <name>Example</name>
    <message>
        <source>Synthetic machine shop, %1 orders</source>
        <translation>合成的机加工车间，%1 个订单</translation>
    </message>
    <message>
        <source>Saw %1</source>
        <translation>锯床 %1</translation>
    </message>
    <message>
        <source>Saw</source>
        <translation>下料</translation>
    </message>
    <message>
        <source>Lathe %1</source>
        <translation>车床 %1</translation>
    </message>
    <message>
        <source>Lathe</source>
        <translation>车削</translation>
    </message>
    <message>
        <source>Mill %1</source>
        <translation>铣床 %1</translation>
    </message>
    <message>
        <source>Mill</source>
        <translation>铣削</translation>
    </message>
    <message>
        <source>Grinder %1</source>
        <translation>磨床 %1</translation>
    </message>
    <message>
        <source>Grinder</source>
        <translation>磨削</translation>
    </message>
    <message>
        <source>Paint %1</source>
        <translation>喷漆房 %1</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>喷漆</translation>
    </message>
    <message>
        <source>Bench %1</source>
        <translation>钳工台 %1</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>钳工</translation>
    </message>
    <message>
        <source>day</source>
        <translation>白班</translation>
    </message>
    <message>
        <source>two-shift</source>
        <translation>两班倒</translation>
    </message>
    <message>
        <source>three-shift</source>
        <translation>三班倒</translation>
    </message>
    <message>
        <source>aluminium</source>
        <translation>铝</translation>
    </message>
    <message>
        <source>brass</source>
        <translation>黄铜</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>钢</translation>
    </message>
    <message>
        <source>black</source>
        <translation>黑色</translation>
    </message>
    <message>
        <source>red</source>
        <translation>红色</translation>
    </message>
    <message>
        <source>white</source>
        <translation>白色</translation>
    </message>
    <message>
        <source>yellow</source>
        <translation>黄色</translation>
    </message>
    <message>
        <source>Setter early %1</source>
        <translation>早班调机员 %1</translation>
    </message>
    <message>
        <source>Setter late %1</source>
        <translation>中班调机员 %1</translation>
    </message>
    <message>
        <source>Machinist early %1</source>
        <translation>早班操作工 %1</translation>
    </message>
    <message>
        <source>Machinist late %1</source>
        <translation>中班操作工 %1</translation>
    </message>
    <message>
        <source>Machinist night %1</source>
        <translation>夜班操作工 %1</translation>
    </message>
    <message>
        <source>Helper day %1</source>
        <translation>白班辅助工 %1</translation>
    </message>
    <message>
        <source>Fixture %1</source>
        <translation>夹具 %1</translation>
    </message>
    <message>
        <source>set</source>
        <translation>调机</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>机加工</translation>
    </message>
    <message>
        <source>handle</source>
        <translation>上下料</translation>
    </message>
    <message>
        <source>grind</source>
        <translation>磨削作业</translation>
    </message>
    <message>
        <source>Customer %1</source>
        <translation>客户 %1</translation>
    </message>
    <message>
        <source>early</source>
        <translation>早班</translation>
    </message>
    <message>
        <source>late</source>
        <translation>中班</translation>
    </message>
    <message>
        <source>night</source>
        <translation>夜班</translation>
    </message>
    <message>
        <source>Oven %1</source>
        <translation>热处理炉 %1</translation>
    </message>
    <message>
        <source>Oven</source>
        <translation>热处理炉</translation>
    </message>
    <message>
        <source>Harden</source>
        <translation>淬火</translation>
    </message>
    <message>
        <source>Plater</source>
        <translation>电镀厂</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>电镀</translation>
    </message>
    <message>
        <source>Synthetic shop floor, %1 orders</source>
        <translation>合成车间，%1 个订单</translation>
    </message>
    <message>
        <source>office</source>
        <translation>办公时间</translation>
    </message>
    <message>
        <source>cycle %1</source>
        <translation>工艺 %1</translation>
    </message>
</context>
<context>
    <name>ExportFormat</name>
    <message>
        <source>Pages as PDF</source>
        <translation>页面（PDF）</translation>
    </message>
    <message>
        <source>Chart as SVG</source>
        <translation>图表（SVG）</translation>
    </message>
    <message>
        <source>Chart as PNG</source>
        <translation>图表（PNG）</translation>
    </message>
    <message>
        <source>Operations as CSV</source>
        <translation>工序（CSV）</translation>
    </message>
    <message>
        <source>Schedule as Excel Workbook</source>
        <translation>排程（Excel 工作簿）</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>calendar</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>calendars</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>changeovers</source>
        <translation>换型</translation>
    </message>
    <message>
        <source>days</source>
        <translation>星期</translation>
    </message>
    <message>
        <source>end</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>family</source>
        <translation>产品族</translation>
    </message>
    <message>
        <source>from</source>
        <translation>从</translation>
    </message>
    <message>
        <source>lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>machines</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>now</source>
        <translation>当前时间</translation>
    </message>
    <message>
        <source>operations</source>
        <translation>工序</translation>
    </message>
    <message>
        <source>overtime</source>
        <translation>加班</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>release</source>
        <translation>最早开工</translation>
    </message>
    <message>
        <source>setup</source>
        <translation>准备</translation>
    </message>
    <message>
        <source>start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>to</source>
        <translation>到</translation>
    </message>
    <message>
        <source>transport</source>
        <translation>运输</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>orders to wait for</source>
        <translation>前置订单</translation>
    </message>
    <message>
        <source>closed period</source>
        <translation>假期</translation>
    </message>
    <message>
        <source>downtime</source>
        <translation>停机时间</translation>
    </message>
    <message>
        <source>due date</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>number or name</source>
        <translation>编号或名称</translation>
    </message>
    <message>
        <source>orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>time per piece</source>
        <translation>单件时间</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>wait after</source>
        <translation>工序后静置</translation>
    </message>
    <message>
        <source>time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>work centre</source>
        <translation>工作中心</translation>
    </message>
    <message>
        <source>count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>customer</source>
        <translation>客户</translation>
    </message>
    <message>
        <source>phase</source>
        <translation>阶段</translation>
    </message>
    <message>
        <source>item</source>
        <translation>物料</translation>
    </message>
    <message>
        <source>kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>needs</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>people and tools</source>
        <translation>人员和工装</translation>
    </message>
    <message>
        <source>share</source>
        <translation>占用比例</translation>
    </message>
    <message>
        <source>skill</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>skills</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>speed</source>
        <translation>速度</translation>
    </message>
</context>
<context>
    <name>gantry::AdvancedDialog</name>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>One for each core</source>
        <translation>每核一个</translation>
    </message>
    <message>
        <source>Advanced Settings</source>
        <translation>高级设置</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>&amp;Goal</source>
        <translation>目标(&amp;G)</translation>
    </message>
    <message>
        <source>Traded &amp;off against</source>
        <translation>权衡目标(&amp;O)</translation>
    </message>
    <message>
        <source>A&amp;nd against</source>
        <translation>第三目标(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Algorithm</source>
        <translation>算法(&amp;A)</translation>
    </message>
    <message>
        <source>G&amp;enerations</source>
        <translation>代数(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Threads</source>
        <translation>线程数(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>随机种子(&amp;S)</translation>
    </message>
    <message>
        <source>Not possible: %1</source>
        <translation>不可行：%1</translation>
    </message>
</context>
<context>
    <name>gantry::Autosave</name>
    <message>
        <source>%1 cannot be written to</source>
        <translation>无法写入 %1</translation>
    </message>
</context>
<context>
    <name>gantry::BottomPane</name>
    <message>
        <source>The plan has no problems.</source>
        <translation>计划没有问题。</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收敛</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负荷</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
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
        <source>Bottom pane</source>
        <translation>底部窗格</translation>
    </message>
</context>
<context>
    <name>gantry::BoxPlot</name>
    <message>
        <source>Box plots of the trials</source>
        <translation>各次试验的箱线图</translation>
    </message>
    <message>
        <source>A box holds the middle half of the trials, and its line is their median. Each dot is a trial. The dashed line is what gaps are taken from.</source>
        <translation>箱体包含居中的一半试验，其中的线是中位数。每个点是一次试验。虚线是计算差距的基准。</translation>
    </message>
    <message>
        <source>%1, less is better</source>
        <translation>%1，越小越好</translation>
    </message>
</context>
<context>
    <name>gantry::CellsModel</name>
    <message>
        <source>Import as</source>
        <translation>导入为</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
</context>
<context>
    <name>gantry::ChangeDialog</name>
    <message>
        <source>This cannot be left empty.</source>
        <translation>此项不能为空。</translation>
    </message>
    <message>
        <source>That is before the plan&apos;s start.</source>
        <translation>该时间早于计划开始时间。</translation>
    </message>
    <message>
        <source>That cannot be negative.</source>
        <translation>不能为负数。</translation>
    </message>
    <message>
        <source>&amp;Machine</source>
        <translation>设备(&amp;M)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Nothing moves.</source>
        <translation>没有工序移动。</translation>
    </message>
</context>
<context>
    <name>gantry::ChoicePane</name>
    <message>
        <source>Chart of the selected trade-off</source>
        <translation>所选权衡排程的图表</translation>
    </message>
    <message>
        <source>Choose a point to see its schedule here.</source>
        <translation>选择一个点，即可在此查看其排程。</translation>
    </message>
    <message>
        <source>Stop and Use This Schedule</source>
        <translation>停止并采用此排程</translation>
    </message>
    <message>
        <source>Go to Schedule</source>
        <translation>转到排程</translation>
    </message>
    <message>
        <source>Use This Schedule</source>
        <translation>采用此排程</translation>
    </message>
    <message>
        <source>No schedule is selected</source>
        <translation>未选择排程</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>This is the current schedule.</source>
        <translation>这是当前排程。</translation>
    </message>
    <message>
        <source>There is no current schedule to compare it with.</source>
        <translation>没有可供比较的当前排程。</translation>
    </message>
    <message>
        <source>The same as the current schedule in these goals.</source>
        <translation>在这些目标上与当前排程相同。</translation>
    </message>
    <message>
        <source>Against the current schedule: %1</source>
        <translation>与当前排程相比：%1</translation>
    </message>
    <message>
        <source>Show it on the Schedule page</source>
        <translation>在“排程”页显示</translation>
    </message>
    <message>
        <source>Make it the schedule that the Schedule page shows, and that is printed</source>
        <translation>设为“排程”页显示并用于打印的排程</translation>
    </message>
</context>
<context>
    <name>gantry::ColumnsPage</name>
    <message>
        <source>The file&apos;s cells</source>
        <translation>文件的单元格</translation>
    </message>
    <message>
        <source>&amp;Guess Again</source>
        <translation>重新识别(&amp;G)</translation>
    </message>
    <message>
        <source>This &amp;sheet holds</source>
        <translation>此工作表包含(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Headers are in row</source>
        <translation>表头所在行(&amp;H)</translation>
    </message>
    <message>
        <source>Import column %1 as</source>
        <translation>将 %1 列导入为</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>%1 列的单位</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>未注明</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>days</source>
        <translation>天</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>无单位</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>&amp;Read Again</source>
        <translation>重新读取(&amp;R)</translation>
    </message>
    <message>
        <source>Read the file again after you have changed it. What you have typed into cells here is dropped.</source>
        <translation>修改文件后重新读取。在此处单元格中输入的内容将被丢弃。</translation>
    </message>
    <message>
        <source>Drop what you have chosen, now or in an earlier import</source>
        <translation>放弃本次或以前导入时所作的选择</translation>
    </message>
</context>
<context>
    <name>gantry::ComparePage</name>
    <message>
        <source>Mark what moved</source>
        <translation>标出变动</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Runs that were optimised have a curve here. These were made by hand.</source>
        <translation>经过优化的方案会在此显示曲线。这些方案是手动生成的。</translation>
    </message>
    <message>
        <source>Late or on time</source>
        <translation>延期或准时</translation>
    </message>
    <message>
        <source>No order became late or on time.</source>
        <translation>没有订单变为延期或准时。</translation>
    </message>
    <message>
        <source>Moved operations</source>
        <translation>变动的工序</translation>
    </message>
    <message>
        <source>No operation moved.</source>
        <translation>没有工序变动。</translation>
    </message>
    <message>
        <source>Plan changes</source>
        <translation>计划变更</translation>
    </message>
    <message>
        <source>These runs solved the same plan.</source>
        <translation>这些方案求解的是同一个计划。</translation>
    </message>
    <message>
        <source>Export as PDF…</source>
        <translation>导出为 PDF…</translation>
    </message>
    <message>
        <source>Marks the operations that have another machine or start than in the first run</source>
        <translation>标出设备或开始时间与第一个方案不同的工序</translation>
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
        <source>Fit to Window</source>
        <translation>适应窗口</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>图表</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收敛</translation>
    </message>
    <message>
        <source>%1 (%L2)</source>
        <translation>%1（%L2）</translation>
    </message>
    <message>
        <source>Two to four runs can be compared here.
Optimise twice, with another goal or after a change to the plan, such as overtime or another machine.</source>
        <translation>可在此比较二至四个方案。
请换一个目标，或在更改计划（如加班、增加设备）之后再优化一次。</translation>
    </message>
    <message>
        <source>Export Comparison</source>
        <translation>导出比较</translation>
    </message>
    <message>
        <source>%1 comparison</source>
        <translation>%1 比较</translation>
    </message>
    <message>
        <source>Save all that these tabs show</source>
        <translation>保存这些选项卡中的全部内容</translation>
    </message>
</context>
<context>
    <name>gantry::ConvergencePlot</name>
    <message>
        <source>Convergence</source>
        <translation>收敛</translation>
    </message>
    <message>
        <source>Seconds of search</source>
        <translation>搜索时间（秒）</translation>
    </message>
    <message>
        <source>%1 (right axis)</source>
        <translation>%1（右轴）</translation>
    </message>
    <message>
        <source>While you optimise, a curve here shows how the schedule improves.</source>
        <translation>优化时，这里的曲线会显示排程如何改进。</translation>
    </message>
</context>
<context>
    <name>gantry::DetailsPane</name>
    <message>
        <source>Click an operation in the chart to see its details.</source>
        <translation>单击图中的工序可查看详情。</translation>
    </message>
</context>
<context>
    <name>gantry::Document</name>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>新建计划</translation>
    </message>
</context>
<context>
    <name>gantry::DragOverlay</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>gantry::DragTool</name>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Work cannot be dragged to a person or a tool: Gantry takes whoever has the skill and is free. Drag it along its row to change the time, or add an absence.</source>
        <translation>不能把工作拖给某个人员或工装：Gantry 会选用具备技能且空闲的一方。请沿所在行拖动以更改时间，或添加缺勤。</translation>
    </message>
    <message>
        <source>For a load of its own, drop it before or behind this one.</source>
        <translation>若要单独成一炉次，请放到此炉次之前或之后。</translation>
    </message>
</context>
<context>
    <name>gantry::ExperimentForm</name>
    <message>
        <source>Algorithms</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>A rule leaves nothing to chance, so it has one trial.</source>
        <translation>规则不含随机性，因此只试验一次。</translation>
    </message>
    <message>
        <source>How often each algorithm runs, each time with other random numbers</source>
        <translation>每种算法运行的次数，每次使用不同的随机数</translation>
    </message>
    <message>
        <source>Limit of each trial</source>
        <translation>每次试验的上限</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>generations</source>
        <translation>代</translation>
    </message>
    <message>
        <source>evaluations</source>
        <translation>次评估</translation>
    </message>
    <message>
        <source>Kind of limit</source>
        <translation>上限类型</translation>
    </message>
    <message>
        <source>With one thread, and a limit that is not a time, an experiment can be repeated exactly</source>
        <translation>使用单线程且上限不是时间时，实验可以完全重现</translation>
    </message>
    <message>
        <source>the best found</source>
        <translation>找到的最优值</translation>
    </message>
    <message>
        <source>Type the best known value, if there is one</source>
        <translation>如有已知最优值，请在此输入</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>种子数</translation>
    </message>
    <message>
        <source>Each trial</source>
        <translation>每次试验</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>线程数</translation>
    </message>
    <message>
        <source>Gap to</source>
        <translation>差距基准</translation>
    </message>
</context>
<context>
    <name>gantry::ExperimentsPage</name>
    <message>
        <source>Keep Best as a Run</source>
        <translation>将最优结果存为方案</translation>
    </message>
    <message>
        <source>Add the selected algorithm&apos;s best schedule to the runs, and show it</source>
        <translation>把所选算法的最优排程加入方案列表并显示</translation>
    </message>
    <message>
        <source>Progress of the experiment</source>
        <translation>实验进度</translation>
    </message>
    <message>
        <source>Export Results</source>
        <translation>导出结果</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Table as CSV</source>
        <translation>表格（CSV）</translation>
    </message>
    <message>
        <source>%1 experiment</source>
        <translation>%1 实验</translation>
    </message>
    <message>
        <source>Every Trial as CSV</source>
        <translation>全部试验（CSV）</translation>
    </message>
    <message>
        <source>%1 trials</source>
        <translation>%1 试验</translation>
    </message>
    <message>
        <source>Best of %1</source>
        <translation>%1 的最优结果</translation>
    </message>
    <message>
        <source>Cancel Experiment</source>
        <translation>取消实验</translation>
    </message>
    <message>
        <source>Start Experiment</source>
        <translation>开始实验</translation>
    </message>
    <message>
        <source>The plan has errors, which are listed under Problems on the Plan page.</source>
        <translation>计划有错误，已列在“计划”页的“问题”中。</translation>
    </message>
    <message>
        <source>A run is sharing the processor, so trials get less done in their time.</source>
        <translation>另有优化在占用处理器，试验在同样时间内完成的计算会减少。</translation>
    </message>
    <message>
        <source>A run shared the processor with some trials, so their times are not comparable.</source>
        <translation>部分试验曾与另一次优化共用处理器，其用时不可比。</translation>
    </message>
    <message>
        <source>The plan has changed. These results are for the plan as it was.</source>
        <translation>计划已更改。这些结果针对的是更改前的计划。</translation>
    </message>
    <message>
        <source>Save the figures as a file</source>
        <translation>将数据保存为文件</translation>
    </message>
</context>
<context>
    <name>gantry::ExportCommands</name>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>&amp;Copy Chart</source>
        <translation>复制图表(&amp;C)</translation>
    </message>
    <message>
        <source>Copy the stretch of time that the chart shows, as a picture</source>
        <translation>将图表当前显示的时段复制为图片</translation>
    </message>
</context>
<context>
    <name>gantry::FileCommands</name>
    <message>
        <source>Spreadsheets</source>
        <translation>电子表格</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>Gantry template</source>
        <translation>Gantry 模板</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Routings as CSV</source>
        <translation>工艺路线（CSV）</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>保存对“%1”的更改吗？</translation>
    </message>
    <message>
        <source>Edits and runs that are not saved will be lost if you don&apos;t.</source>
        <translation>如不保存，未保存的编辑和方案将会丢失。</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t Save</source>
        <translation>不保存(&amp;D)</translation>
    </message>
    <message>
        <source>%1 could not be opened.</source>
        <translation>无法打开 %1。</translation>
    </message>
    <message>
        <source>Opened %1</source>
        <translation>已打开 %1</translation>
    </message>
    <message>
        <source>Update the open plan from %1?</source>
        <translation>用 %1 更新当前计划吗？</translation>
    </message>
    <message>
        <source>That brings in its orders, and keeps the plan&apos;s machines and calendars.</source>
        <translation>将导入其中的订单，并保留计划的设备和日历。</translation>
    </message>
    <message>
        <source>&amp;Update Orders</source>
        <translation>更新订单(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;New Plan</source>
        <translation>新建计划(&amp;N)</translation>
    </message>
    <message>
        <source>Recover the unsaved changes to “%1”?</source>
        <translation>恢复对“%1”未保存的更改吗？</translation>
    </message>
    <message>
        <source>Gantry ended before they were saved. They are from %1.
If you cancel, you will be asked again next time.</source>
        <translation>Gantry 在保存之前退出了。这些更改的时间是 %1。
如果取消，下次会再次询问。</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm</source>
        <translation>yyyy年M月d日 ddd HH:mm</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>放弃(&amp;D)</translation>
    </message>
    <message>
        <source>The changes could not be recovered.</source>
        <translation>无法恢复这些更改。</translation>
    </message>
    <message>
        <source>Open Plan</source>
        <translation>打开计划</translation>
    </message>
    <message>
        <source>Reloaded %1. Undo brings your changes back.</source>
        <translation>已重新加载 %1。撤销可找回您的更改。</translation>
    </message>
    <message>
        <source>Reloaded %1</source>
        <translation>已重新加载 %1</translation>
    </message>
    <message>
        <source>%1 could not be read again.</source>
        <translation>无法重新读取 %1。</translation>
    </message>
    <message>
        <source>%1 has been changed by another program.</source>
        <translation>%1 已被其他程序修改。</translation>
    </message>
    <message>
        <source>If you overwrite it, those changes will be lost.</source>
        <translation>如果覆盖，那些修改将会丢失。</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>覆盖(&amp;O)</translation>
    </message>
    <message>
        <source>Save Plan</source>
        <translation>保存计划</translation>
    </message>
    <message>
        <source>%1 could not be saved.</source>
        <translation>无法保存 %1。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>Imported %1</source>
        <translation>已导入 %1</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>%1 could not be written.</source>
        <translation>无法写入 %1。</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>已导出 %1</translation>
    </message>
    <message>
        <source>%1 was written, but does not hold the whole plan.</source>
        <translation>已写入 %1，但其中不含完整的计划。</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>没有最近的文件</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>正在读取 %1…</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>正在写入 %1…</translation>
    </message>
    <message>
        <source>Imported %1. Its machines work around the clock until you add shifts under Calendars.</source>
        <translation>已导入 %1。在“日历”中添加班次之前，设备将全天候工作。</translation>
    </message>
</context>
<context>
    <name>gantry::FrontView</name>
    <message>
        <source>Plot of the trade-offs</source>
        <translation>权衡图</translation>
    </message>
    <message>
        <source>Schedules appear here as the search finds them, from the runs ticked under Runs.</source>
        <translation>搜索找到的排程会显示在这里，取自“方案”中勾选的方案。</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 与 %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>gantry::GanttView</name>
    <message>
        <source>Gantt chart</source>
        <translation>甘特图</translation>
    </message>
    <message>
        <source>%1 on %2, from %3 until %4</source>
        <translation>%1，在 %2 上，从 %3 到 %4</translation>
    </message>
    <message>
        <source>Space opens it</source>
        <translation>按空格键展开</translation>
    </message>
</context>
<context>
    <name>gantry::GoalBar</name>
    <message>
        <source>What makes one schedule better than another</source>
        <translation>评判排程优劣的标准</translation>
    </message>
    <message>
        <source>How long to search. With no set time, a run ends after the generations set under Advanced, or else where its algorithm usually ends.</source>
        <translation>搜索的时长。不限时间时，优化在达到“高级”中设定的代数后结束，否则按算法通常的条件结束。</translation>
    </message>
    <message>
        <source>no set time</source>
        <translation>不限时间</translation>
    </message>
    <message>
        <source>&amp;Goal</source>
        <translation>目标(&amp;G)</translation>
    </message>
    <message>
        <source>for</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Trade off %L1 goals</source>
        <translation>权衡 %L1 个目标</translation>
    </message>
    <message>
        <source>Time to search for</source>
        <translation>搜索时长</translation>
    </message>
</context>
<context>
    <name>gantry::ImportPreview</name>
    <message>
        <source>The preview appears once the questions and problems are settled.</source>
        <translation>解决各项疑问和问题后即显示预览。</translation>
    </message>
    <message>
        <source>Nothing changes.</source>
        <translation>没有变化。</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>更改</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>In</source>
        <translation>涉及</translation>
    </message>
    <message>
        <source>For example, operation %1 of %2 (quantity %3) takes %4 on %5, without setup.</source>
        <translation>例如，%2（数量 %3）的工序 %1 在 %5 上需要 %4，不含准备时间。</translation>
    </message>
</context>
<context>
    <name>gantry::ImportProblems</name>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>to mend after the import: %1</source>
        <translation>导入后需修正：%1</translation>
    </message>
</context>
<context>
    <name>gantry::ImportSession</name>
    <message>
        <source>Reading %1…</source>
        <translation>正在读取 %1…</translation>
    </message>
    <message>
        <source>%1 could not be imported.</source>
        <translation>无法导入 %1。</translation>
    </message>
</context>
<context>
    <name>gantry::ImportWizard</name>
    <message>
        <source>Update the Plan from %1</source>
        <translation>用 %1 更新计划</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Update &amp;Plan</source>
        <translation>更新计划(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>Step 2 of 2: Check the result</source>
        <translation>第 2 步（共 2 步）：检查结果</translation>
    </message>
    <message>
        <source>Step 1 of 2: Say what the columns hold</source>
        <translation>第 1 步（共 2 步）：指定各列的内容</translation>
    </message>
    <message>
        <source>Gantry has guessed from the headers. Correct it where it is wrong; grey columns are left out.</source>
        <translation>Gantry 已根据表头作出判断。如有错误请更正；灰色的列不会导入。</translation>
    </message>
    <message>
        <source>The columns and answers are those of your last import of a file with these headers.</source>
        <translation>各列及各项回答沿用您上次导入相同表头文件时的设置。</translation>
    </message>
    <message>
        <source>A wrong unit gives a schedule that looks plausible, so compare a time with what you know of it.</source>
        <translation>单位有误时排程看上去仍然合理，请用您熟悉的某个工时核对一下。</translation>
    </message>
    <message>
        <source>A question in step 2 needs your answer</source>
        <translation>第 2 步中有问题需要您回答</translation>
    </message>
    <message>
        <source>The problems above must be solved first</source>
        <translation>请先解决上面的问题</translation>
    </message>
    <message>
        <source>Added: %L1    Changed: %L2    Removed: %L3    Orders unchanged: %L4</source>
        <translation>新增：%L1    更改：%L2    删除：%L3    未变的订单：%L4</translation>
    </message>
    <message>
        <source>The &amp;unit and the meaning of the times are right</source>
        <translation>时间的单位和含义正确(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>上一步(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>下一步(&amp;N)</translation>
    </message>
    <message>
        <source>To go on, tick the box under the table.</source>
        <translation>请勾选表格下方的复选框以继续。</translation>
    </message>
    <message>
        <source>Click a problem, and type the right value into its cell. The file itself is not changed.</source>
        <translation>单击某个问题，在其单元格中输入正确的值。文件本身不会被修改。</translation>
    </message>
    <message>
        <source>Leave without importing?</source>
        <translation>不导入就退出吗？</translation>
    </message>
    <message>
        <source>What you have typed into the cells will be lost.</source>
        <translation>您在单元格中输入的内容将会丢失。</translation>
    </message>
    <message>
        <source>&amp;Leave</source>
        <translation>退出(&amp;L)</translation>
    </message>
</context>
<context>
    <name>gantry::KeyFiguresBar</name>
    <message>
        <source>Key figures</source>
        <translation>关键指标</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>gantry::LanguageMenu</name>
    <message>
        <source>Lan&amp;guage</source>
        <translation>语言(&amp;U)</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>German and Chinese are model-translated</source>
        <translation>德文和中文由语言模型翻译</translation>
    </message>
</context>
<context>
    <name>gantry::LimitRow</name>
    <message>
        <source>%1 at most</source>
        <translation>%1不超过</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm:ss</source>
        <translation>yyyy年M月d日 ddd HH:mm:ss</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm</source>
        <translation>yyyy年M月d日 ddd HH:mm</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限制</translation>
    </message>
    <message>
        <source>Ends no later than</source>
        <translation>结束不晚于</translation>
    </message>
</context>
<context>
    <name>gantry::LinkedCharts</name>
    <message>
        <source>The selected operation is not in this plan</source>
        <translation>所选工序不在此计划中</translation>
    </message>
</context>
<context>
    <name>gantry::LoadChart</name>
    <message>
        <source>Working</source>
        <translation>加工</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>准备时间</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>空闲</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>非工作时间</translation>
    </message>
</context>
<context>
    <name>gantry::LoadPane</name>
    <message>
        <source>Busiest first</source>
        <translation>最忙的在前</translation>
    </message>
    <message>
        <source>Machine load</source>
        <translation>设备负荷</translation>
    </message>
    <message>
        <source>How the machines of a schedule spend their time will be shown here.</source>
        <translation>这里将显示排程中各设备的时间分配。</translation>
    </message>
</context>
<context>
    <name>gantry::LotTableCommands</name>
    <message>
        <source>&amp;Split into Lots…</source>
        <translation>拆分为批次(&amp;S)…</translation>
    </message>
    <message>
        <source>Split…</source>
        <translation>拆分…</translation>
    </message>
    <message>
        <source>&amp;Join Lots…</source>
        <translation>合并批次(&amp;J)…</translation>
    </message>
    <message>
        <source>Join…</source>
        <translation>合并…</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
</context>
<context>
    <name>gantry::MainWindow</name>
    <message>
        <source>Autosave failed, so save your changes yourself: %1</source>
        <translation>自动保存失败，请自行保存更改：%1</translation>
    </message>
    <message>
        <source>%1[*] – Gantry</source>
        <translation>%1[*] – Gantry</translation>
    </message>
    <message>
        <source>Gantry</source>
        <translation>Gantry</translation>
    </message>
    <message>
        <source>Mend the errors listed under Problems, and the plan can be optimised.</source>
        <translation>修正“问题”中列出的错误后即可优化。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>gantry::ManualWindow</name>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>前进</translation>
    </message>
    <message>
        <source>Gantry Manual</source>
        <translation>Gantry 手册</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>在手册中搜索</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>No page has all these words.</source>
        <translation>没有包含全部这些词的页面。</translation>
    </message>
    <message>
        <source>Further pages, in English</source>
        <translation>其他章节（英文）</translation>
    </message>
</context>
<context>
    <name>gantry::OrderSearch</name>
    <message>
        <source>Find an order</source>
        <translation>查找订单</translation>
    </message>
    <message>
        <source>No order matches &quot;%1&quot;.</source>
        <translation>没有与“%1”匹配的订单。</translation>
    </message>
</context>
<context>
    <name>gantry::OrdersTable</name>
    <message>
        <source>The orders of a schedule will be listed here, with why they are late.</source>
        <translation>这里将列出排程中的订单及其延期原因。</translation>
    </message>
    <message>
        <source>Orders of the schedule</source>
        <translation>排程中的订单</translation>
    </message>
    <message>
        <source>Enter zooms to the order, and Space sorts by the current column.</source>
        <translation>按回车键缩放到该订单，按空格键按当前列排序。</translation>
    </message>
</context>
<context>
    <name>gantry::OverviewStrip</name>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>How many machines work, with late orders in red.
Drag to choose the times that the chart shows; double-click to see all.</source>
        <translation>正在工作的设备数，红色为延期订单。
拖动可选择图表显示的时段；双击显示全部。</translation>
    </message>
</context>
<context>
    <name>gantry::PagePreview</name>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
</context>
<context>
    <name>gantry::PageView</name>
    <message>
        <source>Page of the manual</source>
        <translation>手册页面</translation>
    </message>
</context>
<context>
    <name>gantry::ParameterForm</name>
    <message>
        <source>This algorithm has no parameters.</source>
        <translation>此算法没有参数。</translation>
    </message>
    <message>
        <source>On</source>
        <translation>启用</translation>
    </message>
</context>
<context>
    <name>gantry::PeriodField</name>
    <message>
        <source>Whole schedule</source>
        <translation>整个排程</translation>
    </message>
    <message>
        <source>What the chart shows</source>
        <translation>图表显示的范围</translation>
    </message>
    <message>
        <source>From now on</source>
        <translation>从现在起</translation>
    </message>
    <message>
        <source>Today, %1</source>
        <translation>今天，%1</translation>
    </message>
    <message>
        <source>Tomorrow, %1</source>
        <translation>明天，%1</translation>
    </message>
    <message>
        <source>Next 7 days</source>
        <translation>未来 7 天</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>P&amp;eriod</source>
        <translation>时段(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>从(&amp;F)</translation>
    </message>
    <message>
        <source>Un&amp;til</source>
        <translation>到(&amp;T)</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm</source>
        <translation>yyyy年M月d日 ddd HH:mm</translation>
    </message>
</context>
<context>
    <name>gantry::PlanPage</name>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>New order</source>
        <translation>新订单</translation>
    </message>
    <message>
        <source>Routing of %1</source>
        <translation>%1 的工艺路线</translation>
    </message>
    <message>
        <source>New operation</source>
        <translation>新工序</translation>
    </message>
    <message>
        <source>Select an order to see its operations, and the machines that can do them.</source>
        <translation>选择订单可查看其工序及可用设备。</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>New machine</source>
        <translation>新设备</translation>
    </message>
    <message>
        <source>Downtime of %1</source>
        <translation>%1 的停机时间</translation>
    </message>
    <message>
        <source>New downtime</source>
        <translation>新停机时间</translation>
    </message>
    <message>
        <source>Select a machine to see when it is down.</source>
        <translation>选择设备可查看其停机时间。</translation>
    </message>
    <message>
        <source>Calendars</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>New calendar</source>
        <translation>新日历</translation>
    </message>
    <message>
        <source>Weekly shifts: %1</source>
        <translation>每周班次：%1</translation>
    </message>
    <message>
        <source>New shift</source>
        <translation>新班次</translation>
    </message>
    <message>
        <source>Holidays: %1</source>
        <translation>假期：%1</translation>
    </message>
    <message>
        <source>New holiday</source>
        <translation>新假期</translation>
    </message>
    <message>
        <source>Select a calendar to see its holidays.</source>
        <translation>选择日历可查看其假期。</translation>
    </message>
    <message>
        <source>Overtime: %1</source>
        <translation>加班：%1</translation>
    </message>
    <message>
        <source>New overtime</source>
        <translation>新加班</translation>
    </message>
    <message>
        <source>Select a calendar to see its overtime.</source>
        <translation>选择日历可查看其加班。</translation>
    </message>
    <message>
        <source>Changeovers between families</source>
        <translation>产品族之间的换型</translation>
    </message>
    <message>
        <source>New changeover</source>
        <translation>新换型</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>换型</translation>
    </message>
    <message>
        <source>Add machines first.</source>
        <translation>请先添加设备。</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>运输</translation>
    </message>
    <message>
        <source>Transport time from the machine of the row to that of the column</source>
        <translation>从所在行的设备到所在列的设备的运输时间</translation>
    </message>
    <message>
        <source>Parts of the plan</source>
        <translation>计划的各部分</translation>
    </message>
    <message>
        <source>Without a calendar, machines work around the clock. Type a name over “New calendar”, and then its shifts here.</source>
        <translation>没有日历时，设备全天候工作。请在“新日历”处输入名称，再在此填写班次。</translation>
    </message>
    <message>
        <source>People and tools</source>
        <translation>人员和工装</translation>
    </message>
    <message>
        <source>New person or tool</source>
        <translation>新人员或工装</translation>
    </message>
    <message>
        <source>Enter people or crews, and tick under Skills what they can do. Pick a tool under Needs in a routing.</source>
        <translation>输入人员或班组，然后在“技能”中勾选他们会做的工作。工装请在工艺路线的“需求”中选择。</translation>
    </message>
    <message>
        <source>Absences of %1</source>
        <translation>%1 的缺勤</translation>
    </message>
    <message>
        <source>New absence</source>
        <translation>新缺勤</translation>
    </message>
    <message>
        <source>Select a person or tool to see when they are away.</source>
        <translation>选择人员或工装可查看其缺勤。</translation>
    </message>
    <message>
        <source>People and Tools</source>
        <translation>人员与工装</translation>
    </message>
    <message>
        <source>Who can do what</source>
        <translation>谁会做什么</translation>
    </message>
    <message>
        <source>Tick who can set and who can run each work centre or machine. Its work then waits for one of them.</source>
        <translation>勾选谁会对各工作中心或设备进行调机和操作。此后，那里的工作须等待其中一人。</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>技能</translation>
    </message>
</context>
<context>
    <name>gantry::PrintDialog</name>
    <message>
        <source>Print Schedule</source>
        <translation>打印排程</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>页码</translation>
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
        <source>Whole Page</source>
        <translation>整页</translation>
    </message>
    <message>
        <source>Othe&amp;r Formats</source>
        <translation>其他格式(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>另存为 PDF(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Copy Chart</source>
        <translation>复制图表</translation>
    </message>
    <message>
        <source>The same period and machines, as a picture or a table</source>
        <translation>相同的时段和设备，输出为图片或表格</translation>
    </message>
    <message>
        <source>There are no pages: %1.</source>
        <translation>没有页面：%1。</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
</context>
<context>
    <name>gantry::PrintForm</name>
    <message>
        <source>1 week</source>
        <translation>1 周</translation>
    </message>
    <message>
        <source>%L1 weeks</source>
        <translation>%L1 周</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 天</translation>
    </message>
    <message>
        <source>%L1 days</source>
        <translation>%L1 天</translation>
    </message>
    <message>
        <source>S&amp;ummary</source>
        <translation>摘要(&amp;U)</translation>
    </message>
    <message>
        <source>C&amp;hart</source>
        <translation>图表(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Dispatch lists</source>
        <translation>派工单(&amp;D)</translation>
    </message>
    <message>
        <source>Time per pa&amp;ge</source>
        <translation>每页时长(&amp;G)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Key figures, machine load and late orders</source>
        <translation>关键指标、设备负荷和延期订单</translation>
    </message>
    <message>
        <source>With the rows and the colours that it has in the window</source>
        <translation>行和颜色与窗口中相同</translation>
    </message>
    <message>
        <source>For each machine, its operations in running order</source>
        <translation>每台设备按加工顺序列出的工序</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>All on one page</source>
        <translation>全部放在一页</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>横向</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>纵向</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>彩色</translation>
    </message>
    <message>
        <source>Black and white</source>
        <translation>黑白</translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <translation>纸张(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Orientation</source>
        <translation>方向(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Ink</source>
        <translation>色彩(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Machines</source>
        <translation>设备(&amp;M)</translation>
    </message>
    <message>
        <source>A&amp;ll</source>
        <translation>全选(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;None</source>
        <translation>全不选(&amp;N)</translation>
    </message>
    <message>
        <source>Choose the summary, the chart or the dispatch lists.</source>
        <translation>请选择摘要、图表或派工单。</translation>
    </message>
    <message>
        <source>The period must end after it begins.</source>
        <translation>时段的结束必须晚于开始。</translation>
    </message>
    <message>
        <source>Choose at least one machine.</source>
        <translation>请至少选择一台设备。</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Work centre</source>
        <translation>工作中心</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Lists &amp;by</source>
        <translation>派工单分组(&amp;B)</translation>
    </message>
</context>
<context>
    <name>gantry::QuestionForm</name>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>from the file</source>
        <translation>来自文件</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>假定</translation>
    </message>
    <message>
        <source>please choose</source>
        <translation>请选择</translation>
    </message>
</context>
<context>
    <name>gantry::ReplanCommands</name>
    <message>
        <source>&amp;Move</source>
        <translation>移动(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Lock</source>
        <translation>锁定(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Replan</source>
        <translation>重排(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Fit Schedule to Plan</source>
        <translation>使排程适应计划(&amp;F)</translation>
    </message>
    <message>
        <source>Keep this schedule as far as the changed plan allows</source>
        <translation>在更改后的计划允许的范围内保持此排程</translation>
    </message>
    <message>
        <source>&amp;Move To…</source>
        <translation>移动到(&amp;M)…</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>移动…</translation>
    </message>
    <message>
        <source>One Place &amp;Earlier</source>
        <translation>提前一位(&amp;E)</translation>
    </message>
    <message>
        <source>One Place &amp;Later</source>
        <translation>推后一位(&amp;L)</translation>
    </message>
    <message>
        <source>To the Machine &amp;Above</source>
        <translation>移到上方设备(&amp;A)</translation>
    </message>
    <message>
        <source>To the Machine &amp;Below</source>
        <translation>移到下方设备(&amp;B)</translation>
    </message>
    <message>
        <source>Close All &amp;Gaps</source>
        <translation>消除所有空隙(&amp;G)</translation>
    </message>
    <message>
        <source>Start everything as early as its place in the queue allows</source>
        <translation>在不改变顺序的前提下让所有工序尽早开始</translation>
    </message>
    <message>
        <source>Lock &amp;Start</source>
        <translation>锁定开始时间(&amp;S)</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Keep the machine and the start of this operation, and of those before it in its order</source>
        <translation>固定此工序及订单中其前序工序的设备和开始时间</translation>
    </message>
    <message>
        <source>Lock &amp;Machine</source>
        <translation>锁定设备(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Unlock</source>
        <translation>解锁(&amp;U)</translation>
    </message>
    <message>
        <source>Lock the &amp;Order&apos;s Starts</source>
        <translation>锁定订单的开始时间(&amp;O)</translation>
    </message>
    <message>
        <source>Lock the Order&apos;s Ma&amp;chines</source>
        <translation>锁定订单的设备(&amp;C)</translation>
    </message>
    <message>
        <source>Unlock the O&amp;rder</source>
        <translation>解锁订单(&amp;R)</translation>
    </message>
    <message>
        <source>Lock Everything &amp;Before…</source>
        <translation>锁定某时刻之前的全部工序(&amp;B)…</translation>
    </message>
    <message>
        <source>Unlock &amp;Everything</source>
        <translation>全部解锁(&amp;E)</translation>
    </message>
    <message>
        <source>Mark as &amp;Done…</source>
        <translation>标记为已完工(&amp;D)…</translation>
    </message>
    <message>
        <source>Done…</source>
        <translation>完工…</translation>
    </message>
    <message>
        <source>Mark as &amp;Running…</source>
        <translation>标记为加工中(&amp;R)…</translation>
    </message>
    <message>
        <source>Mark as Not &amp;Started…</source>
        <translation>标记为未开工(&amp;S)…</translation>
    </message>
    <message>
        <source>Add a &amp;Breakdown…</source>
        <translation>添加故障(&amp;B)…</translation>
    </message>
    <message>
        <source>Dra&amp;w a Breakdown</source>
        <translation>绘制故障(&amp;W)</translation>
    </message>
    <message>
        <source>Drag along the machine&apos;s row, from the beginning of the breakdown to its end.</source>
        <translation>沿设备所在行，从故障开始处拖到结束处。</translation>
    </message>
    <message>
        <source>Add a Rush &amp;Order…</source>
        <translation>添加急单(&amp;O)…</translation>
    </message>
    <message>
        <source>Lock Everything Before Here…</source>
        <translation>锁定此处之前的全部工序…</translation>
    </message>
    <message>
        <source>Remove This Breakdown</source>
        <translation>删除此故障</translation>
    </message>
    <message>
        <source>Breakdown from Here…</source>
        <translation>从此处开始故障…</translation>
    </message>
    <message>
        <source>Fix operations, so that Optimise and Improve plan around them</source>
        <translation>锁定工序，使“优化”和“改进”围绕它们安排</translation>
    </message>
    <message>
        <source>Record progress, a breakdown or a rush order, and plan the rest again</source>
        <translation>记录进度、故障或急单，并重排其余工序</translation>
    </message>
    <message>
        <source>Set the &amp;Present Time…</source>
        <translation>设置当前时间(&amp;P)…</translation>
    </message>
    <message>
        <source>Replan the Rest (&amp;Improve)</source>
        <translation>重排其余工序，即“改进”(&amp;I)</translation>
    </message>
    <message>
        <source>Set the Present Time Here…</source>
        <translation>将当前时间设到此处…</translation>
    </message>
    <message>
        <source>Add an &amp;Absence…</source>
        <translation>添加缺勤(&amp;A)…</translation>
    </message>
    <message>
        <source>Remove This Absence</source>
        <translation>删除此缺勤</translation>
    </message>
    <message>
        <source>Absence from Here…</source>
        <translation>从此处开始缺勤…</translation>
    </message>
    <message>
        <source>Lo&amp;ts</source>
        <translation>批次(&amp;T)</translation>
    </message>
    <message>
        <source>Split into Lo&amp;ts…</source>
        <translation>拆分为批次(&amp;T)…</translation>
    </message>
    <message>
        <source>Divide the order by quantity, so that its lots can overlap or use several machines</source>
        <translation>按数量拆分订单，使各批次可以重叠或使用多台设备</translation>
    </message>
    <message>
        <source>&amp;Join Lots…</source>
        <translation>合并批次(&amp;J)…</translation>
    </message>
    <message>
        <source>Mo&amp;ve the Rest…</source>
        <translation>移动剩余部分(&amp;V)…</translation>
    </message>
    <message>
        <source>Rest…</source>
        <translation>剩余…</translation>
    </message>
    <message>
        <source>End a running operation, and do the rest of it on another machine</source>
        <translation>结束正在加工的工序，并在其他设备上完成剩余部分</translation>
    </message>
</context>
<context>
    <name>gantry::RunChart</name>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Make this the current run, and show it on the Schedule page</source>
        <translation>设为当前方案，并在“排程”页显示</translation>
    </message>
    <message>
        <source>Gantt chart of %1</source>
        <translation>%1 的甘特图</translation>
    </message>
    <message>
        <source>Schedule %L1</source>
        <translation>排程 %L1</translation>
    </message>
</context>
<context>
    <name>gantry::RunChooser</name>
    <message>
        <source>Run to measure against</source>
        <translation>基准方案</translation>
    </message>
    <message>
        <source>Second run</source>
        <translation>第二个方案</translation>
    </message>
    <message>
        <source>Third run</source>
        <translation>第三个方案</translation>
    </message>
    <message>
        <source>Fourth run</source>
        <translation>第四个方案</translation>
    </message>
    <message>
        <source>no other</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Compare %1 with %2 and %3 and %4</source>
        <extracomment>Each number stands for a list of runs.</extracomment>
        <translation>将 %1 与 %2、%3、%4 比较</translation>
    </message>
</context>
<context>
    <name>gantry::RunList</name>
    <message>
        <source>Run %1</source>
        <translation>方案 %1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Has changed since this run</source>
        <translation>在此方案之后已更改</translation>
    </message>
    <message>
        <source>%1, the plan has changed since</source>
        <translation>%1，此后计划已更改</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>重命名 %1</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>手动调整</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>删除 %1</translation>
    </message>
    <message>
        <source>Restore the Plan of %1</source>
        <translation>恢复 %1 的计划</translation>
    </message>
    <message>
        <source>Discard Runs</source>
        <translation>丢弃方案</translation>
    </message>
</context>
<context>
    <name>gantry::RunsPane</name>
    <message>
        <source>Re&amp;name Run</source>
        <translation>重命名方案(&amp;N)</translation>
    </message>
    <message>
        <source>Rename the run</source>
        <translation>重命名该方案</translation>
    </message>
    <message>
        <source>&amp;Repeat Run</source>
        <translation>重新运行(&amp;R)</translation>
    </message>
    <message>
        <source>Repeat the run, with the same plan, settings and seed</source>
        <translation>用相同的计划、设置和种子重新运行</translation>
    </message>
    <message>
        <source>Restore Its &amp;Plan</source>
        <translation>恢复其计划(&amp;P)</translation>
    </message>
    <message>
        <source>Go back to the plan that the run solved</source>
        <translation>回到该方案所求解的计划</translation>
    </message>
    <message>
        <source>&amp;Delete Run</source>
        <translation>删除方案(&amp;D)</translation>
    </message>
    <message>
        <source>Delete the run</source>
        <translation>删除该方案</translation>
    </message>
    <message>
        <source>Some saved runs cannot be shown.</source>
        <translation>部分已保存的方案无法显示。</translation>
    </message>
    <message>
        <source>Show Why</source>
        <translation>查看原因</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>丢弃</translation>
    </message>
    <message>
        <source>Leave these runs out of the file when it is saved</source>
        <translation>保存时不把这些方案写入文件</translation>
    </message>
</context>
<context>
    <name>gantry::RunsView</name>
    <message>
        <source>Plan has changed</source>
        <translation>计划已更改</translation>
    </message>
    <message>
        <source>Name of the run</source>
        <translation>方案名称</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Each time you optimise, the run is listed here.</source>
        <translation>每次优化得到的方案都会列在这里。</translation>
    </message>
</context>
<context>
    <name>gantry::ScheduleEditor</name>
    <message>
        <source>There is no schedule yet. Press Optimise first.</source>
        <translation>还没有排程。请先按“优化”。</translation>
    </message>
    <message>
        <source>The schedule cannot be changed during a run. Press Stop first.</source>
        <translation>优化期间不能更改排程。请先按“停止”。</translation>
    </message>
    <message>
        <source>The plan has changed since this run. Fit the schedule to it first.</source>
        <translation>计划在此方案之后已更改。请先使排程适应计划。</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
</context>
<context>
    <name>gantry::SchedulePage</name>
    <message>
        <source>Find a&amp;n Order</source>
        <translation>查找订单(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Zoom to the Order</source>
        <translation>缩放到订单(&amp;Z)</translation>
    </message>
    <message>
        <source>The plan has changed since this run. Improve fits this schedule to it; Optimise starts afresh.</source>
        <translation>计划在此方案之后已更改。“改进”会使此排程适应计划；“优化”则从头开始。</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>关键指标</translation>
    </message>
    <message>
        <source>Weighted lateness adds up each order&apos;s delay times its weight.</source>
        <translation>加权延期是各订单的延期乘以其权重之和。</translation>
    </message>
    <message>
        <source>Click the late orders to go through them, the latest first.</source>
        <translation>单击延期订单可逐个查看，延期最多的在前。</translation>
    </message>
    <message>
        <source>Find an order by its id, name, item or customer (%1)</source>
        <translation>按编号、名称、物料或客户查找订单（%1）</translation>
    </message>
</context>
<context>
    <name>gantry::SearchBar</name>
    <message>
        <source>First goal</source>
        <translation>第一目标</translation>
    </message>
    <message>
        <source>Second goal</source>
        <translation>第二目标</translation>
    </message>
    <message>
        <source>Third goal</source>
        <translation>第三目标</translation>
    </message>
    <message>
        <source>nothing else</source>
        <translation>无</translation>
    </message>
    <message>
        <source>How long to search</source>
        <translation>搜索的时长</translation>
    </message>
    <message>
        <source>Stop Search</source>
        <translation>停止搜索</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Find the schedules that no other beats in all of these goals</source>
        <translation>找出在所有这些目标上都不被其他排程超越的排程</translation>
    </message>
    <message>
        <source>The plan has errors, which are listed under Problems on the Plan page.</source>
        <translation>计划有错误，已列在“计划”页的“问题”中。</translation>
    </message>
    <message>
        <source>Weigh %1 against %2 and %3 for %4</source>
        <extracomment>%1, %2 and %3 are lists of goals, and %4 is a list of times.</extracomment>
        <translation>权衡 %1 与 %2 和 %3 搜索时长 %4</translation>
    </message>
</context>
<context>
    <name>gantry::SettingsForm</name>
    <message>
        <source>No unit</source>
        <translation>无单位</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>更改%1</translation>
    </message>
    <message>
        <source>Convert the plan&apos;s times to the new unit?</source>
        <translation>将计划中的时间换算为新单位吗？</translation>
    </message>
    <message>
        <source>Converted, everything takes as long as before: 90 %1 become %2 %3.
If you keep the numbers, 90 %1 become 90 %3.</source>
        <translation>换算后各项时长不变：90 %1变为 %2 %3。
如果保留数值，90 %1将变为 90 %3。</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>换算</translation>
    </message>
    <message>
        <source>Keep the Numbers</source>
        <translation>保留数值</translation>
    </message>
    <message>
        <source>Keep the numbers, and change what they mean?</source>
        <translation>保留数值并改变其含义吗？</translation>
    </message>
    <message>
        <source>Times cannot be converted to or from a plan without a unit.</source>
        <translation>无单位的计划无法换算时间。</translation>
    </message>
</context>
<context>
    <name>gantry::SheetCommands</name>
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
        <source>C&amp;lear</source>
        <translation>清除(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Fill Down</source>
        <translation>向下填充(&amp;F)</translation>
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
        <source>Dupl&amp;icate Rows</source>
        <translation>创建行副本(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Delete Rows</source>
        <translation>删除行(&amp;D)</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Nothing was changed. From this cell on, the table has no room for “%1”.</source>
        <translation>未作任何更改。从此单元格起，表格容纳不下“%1”。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>向下填充</translation>
    </message>
    <message>
        <source>“%1” is in use. Delete it?</source>
        <translation>“%1”正在使用中。要删除吗？</translation>
    </message>
    <message>
        <source>Some of these %L1 rows are in use. Delete them?</source>
        <translation>这 %L1 行中有些正在使用。要删除吗？</translation>
    </message>
    <message>
        <source>&amp;More Columns</source>
        <translation>更多列(&amp;M)</translation>
    </message>
    <message>
        <source>Hide the columns that are not in use</source>
        <translation>隐藏未使用的列</translation>
    </message>
</context>
<context>
    <name>gantry::SheetModel</name>
    <message>
        <source>Change %1</source>
        <translation>更改%1</translation>
    </message>
    <message>
        <source>Nothing was changed. Row %1, %2: %3</source>
        <translation>未作任何更改。第 %1 行，%2：%3</translation>
    </message>
    <message>
        <source>Duplicate Rows</source>
        <translation>创建行副本</translation>
    </message>
    <message>
        <source>Delete Rows</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>下移</translation>
    </message>
</context>
<context>
    <name>gantry::SheetPane</name>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Filt&amp;er</source>
        <translation>筛选(&amp;E)</translation>
    </message>
</context>
<context>
    <name>gantry::StandingsView</name>
    <message>
        <source>Which algorithm suits this plan? Tick some and press Start Experiment.
Each runs once for every seed, and their results are compared here.</source>
        <translation>哪种算法适合此计划？请勾选几种，然后按“开始实验”。
每种算法对每个种子运行一次，结果在此比较。</translation>
    </message>
    <message>
        <source>Results of the experiment</source>
        <translation>实验结果</translation>
    </message>
    <message>
        <source>Deviation is how much the trials vary. A gap is by how much a value is worse than the one under Gap to.</source>
        <translation>标准差表示各次试验的波动程度。差距表示某个值比“差距基准”差多少。</translation>
    </message>
</context>
<context>
    <name>gantry::StatusLine</name>
    <message>
        <source>Progress of the run</source>
        <translation>优化进度</translation>
    </message>
</context>
<context>
    <name>gantry::Text</name>
    <message>
        <source>On time</source>
        <translation>准时</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>延期 %1</translation>
    </message>
    <message>
        <source>%1 early</source>
        <translation>提前 %1</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交期</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>延期</translation>
    </message>
    <message>
        <source>Why late</source>
        <translation>延期原因</translation>
    </message>
    <message>
        <source>Where the order&apos;s time went</source>
        <translation>订单的时间去向</translation>
    </message>
    <message>
        <source>Held up by</source>
        <translation>受阻于</translation>
    </message>
    <message>
        <source>Even in an empty shop</source>
        <translation>即使车间空闲</translation>
    </message>
    <message>
        <source>Why then</source>
        <translation>为何此时开始</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>时间余量</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Late even in an empty shop</source>
        <translation>即使车间空闲也会延期</translation>
    </message>
    <message>
        <source>Bottlenecks</source>
        <translation>瓶颈</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>%L1% busy, %2 of queueing</source>
        <translation>利用率 %L1%，排队 %2</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>%L1% of its working time</source>
        <translation>工作时间的 %L1%</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>加工</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>准备时间</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>空闲</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>非工作时间</translation>
    </message>
    <message>
        <source>Queueing</source>
        <translation>排队</translation>
    </message>
    <message>
        <source>By late orders</source>
        <translation>其中延期订单</translation>
    </message>
    <message>
        <source>Critical path</source>
        <translation>关键路径</translation>
    </message>
    <message>
        <source>Operations</source>
        <translation>工序</translation>
    </message>
    <message>
        <source>%L1</source>
        <translation>%L1</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>What moved</source>
        <translation>变动情况</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>提前</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>推后</translation>
    </message>
    <message>
        <source>Other machine</source>
        <translation>更换设备</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>%1 %2 (most at %3)</source>
        <translation>%1 %2（主要在 %3）</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>运输</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1，来自 %2</translation>
    </message>
    <message>
        <source>Moved</source>
        <translation>已变动</translation>
    </message>
    <message>
        <source>New in this schedule</source>
        <translation>此排程中新增</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>晚 %1</translation>
    </message>
    <message>
        <source>%1 earlier</source>
        <translation>早 %1</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>原在 %1</translation>
    </message>
    <message>
        <source>Old start</source>
        <translation>原开始时间</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>工序</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>加工</translation>
    </message>
    <message>
        <source>Wait after</source>
        <translation>工序后静置</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完工</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>加工中</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>已锁定</translation>
    </message>
    <message>
        <source>Machine and start</source>
        <translation>设备和开始时间</translation>
    </message>
    <message>
        <source>Order %1</source>
        <translation>订单 %1</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>产品族</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Late orders</source>
        <translation>延期订单</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 / %L2</translation>
    </message>
    <message>
        <source>Machine use</source>
        <translation>设备利用率</translation>
    </message>
    <message>
        <source>%L1%</source>
        <translation>%L1%</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>• %1</source>
        <translation>• %1</translation>
    </message>
    <message>
        <source>• %1: %2</source>
        <translation>• %1：%2</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Gantry</source>
        <translation>Gantry</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>%1 could not be written.</source>
        <translation>无法写入 %1。</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>已导出 %1</translation>
    </message>
    <message>
        <source>ddd d MMM, HH:mm:ss</source>
        <translation>M月d日 ddd HH:mm:ss</translation>
    </message>
    <message>
        <source>ddd d MMM, HH:mm</source>
        <translation>M月d日 ddd HH:mm</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1分钟</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1小时</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1分%2秒</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1小时%2分</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>h</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Finish early</source>
        <translation>尽早完工</translation>
    </message>
    <message>
        <source>Least setup</source>
        <translation>准备时间最少</translation>
    </message>
    <message>
        <source>Least transport</source>
        <translation>运输最少</translation>
    </message>
    <message>
        <source>Meet due dates</source>
        <translation>按期交付</translation>
    </message>
    <message>
        <source>Least machine time</source>
        <translation>设备工时最少</translation>
    </message>
    <message>
        <source>Balance the load</source>
        <translation>负荷均衡</translation>
    </message>
    <message>
        <source>Makespan</source>
        <translation>总工期</translation>
    </message>
    <message>
        <source>Machine time</source>
        <translation>设备工时</translation>
    </message>
    <message>
        <source>Busiest machine</source>
        <translation>最大设备负荷</translation>
    </message>
    <message>
        <source>Hypervolume (more is better)</source>
        <translation>超体积（越大越好）</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>多 %1</translation>
    </message>
    <message>
        <source>%1 less</source>
        <translation>少 %1</translation>
    </message>
    <message>
        <source>%L1 more</source>
        <translation>多 %L1</translation>
    </message>
    <message>
        <source>%L1 fewer</source>
        <translation>少 %L1</translation>
    </message>
    <message>
        <source>%L1 pt higher</source>
        <translation>高 %L1 个百分点</translation>
    </message>
    <message>
        <source>%L1 pt lower</source>
        <translation>低 %L1 个百分点</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Some of these plans have a unit of time and others have none, so their times cannot be compared.</source>
        <translation>这些计划有的有时间单位，有的没有，因此时间无法比较。</translation>
    </message>
    <message>
        <source>These plans start at different times. Each chart begins at its own plan&apos;s start; differences are by the clock.</source>
        <translation>这些计划的开始时间不同。各图表从各自计划的开始时间画起；差异按实际时刻计算。</translation>
    </message>
    <message>
        <source>Seconds of search</source>
        <translation>搜索时间（秒）</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>These are the first %L1 of %L2.</source>
        <translation>以上是前 %L1 项，共 %L2 项。</translation>
    </message>
    <message>
        <source>%1:  %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Differences are from %1</source>
        <translation>差异以 %1 为基准</translation>
    </message>
    <message>
        <source>Comparison: figures</source>
        <translation>比较：指标</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Comparison: schedules</source>
        <translation>比较：排程</translation>
    </message>
    <message>
        <source>Comparison: runs</source>
        <translation>比较：方案</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收敛</translation>
    </message>
    <message>
        <source>Comparison: changes</source>
        <translation>比较：变更</translation>
    </message>
    <message>
        <source>Changes to the plan</source>
        <translation>计划的变更</translation>
    </message>
    <message>
        <source>These runs solved the same plan.</source>
        <translation>这些方案求解的是同一个计划。</translation>
    </message>
    <message>
        <source>Orders that became late or on time</source>
        <translation>变为延期或准时的订单</translation>
    </message>
    <message>
        <source>No order became late or on time.</source>
        <translation>没有订单变为延期或准时。</translation>
    </message>
    <message>
        <source>Operations that moved</source>
        <translation>变动的工序</translation>
    </message>
    <message>
        <source>No operation moved.</source>
        <translation>没有工序变动。</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Not in the plan</source>
        <translation>不在计划中</translation>
    </message>
    <message>
        <source>%1 (%2 late)</source>
        <translation>%1（延期 %2）</translation>
    </message>
    <message>
        <source>New, and late</source>
        <translation>新增且延期</translation>
    </message>
    <message>
        <source>Became late</source>
        <translation>变为延期</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Became on time</source>
        <translation>变为准时</translation>
    </message>
    <message>
        <source>No longer due</source>
        <translation>不再有交期</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1，%2</translation>
    </message>
    <message>
        <source>another machine</source>
        <translation>更换设备</translation>
    </message>
    <message>
        <source>not moved</source>
        <translation>未变动</translation>
    </message>
    <message>
        <source>%1, another machine</source>
        <translation>%1，更换设备</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>How it was made</source>
        <translation>生成方式</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1（原为 %2）</translation>
    </message>
    <message>
        <source>Complete in %1</source>
        <translation>%1 中的完工时间</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>在 %1 中</translation>
    </message>
    <message>
        <source>–</source>
        <translation>–</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>%1 %2 (%3)</source>
        <translation>%1 %2（%3）</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Calendar %1</source>
        <translation>日历 %1</translation>
    </message>
    <message>
        <source>Machine %1</source>
        <translation>设备 %1</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>换型</translation>
    </message>
    <message>
        <source>Only how it is written, such as the order of rows</source>
        <translation>仅写法不同，例如行的顺序</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Operation %1 / %2</source>
        <translation>工序 %1 / %2</translation>
    </message>
    <message>
        <source>%1, %2 to %3</source>
        <translation>%1，%2 至 %3</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm</source>
        <translation>yyyy年M月d日 ddd HH:mm</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy, HH:mm:ss</source>
        <translation>yyyy年M月d日 ddd HH:mm:ss</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前时间</translation>
    </message>
    <message>
        <source>Repeated setup</source>
        <translation>重复准备</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>免除</translation>
    </message>
    <message>
        <source>Needed</source>
        <translation>需要</translation>
    </message>
    <message>
        <source>On %1, %2 to %3</source>
        <translation>%1 上，%2 到 %3</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>加班</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>Set up for</source>
        <translation>初始产品族</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>停机时间</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>最早开工</translation>
    </message>
    <message>
        <source>After</source>
        <translation>前置订单</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>工艺路线</translation>
    </message>
    <message>
        <source>setup %1</source>
        <translation>准备 %1</translation>
    </message>
    <message>
        <source>%1 a piece</source>
        <translation>每件 %1</translation>
    </message>
    <message>
        <source>Done on %1, %2 to %3</source>
        <translation>已在 %1 上完工，%2 至 %3</translation>
    </message>
    <message>
        <source>Running on %1 since %2</source>
        <translation>自 %2 起在 %1 上加工</translation>
    </message>
    <message>
        <source>%1, %2 in all</source>
        <translation>%1，共 %2</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1，%2 开始</translation>
    </message>
    <message>
        <source>On %1</source>
        <translation>在 %1 上</translation>
    </message>
    <message>
        <source>Setup and transport. Zhang, Hu, Sun and Zhang, 2020</source>
        <translation>含准备和运输时间。Zhang、Hu、Sun 和 Zhang，2020</translation>
    </message>
    <message>
        <source>Machine shop</source>
        <translation>机加工车间</translation>
    </message>
    <message>
        <source>40 orders with shifts and due dates. Synthetic</source>
        <translation>40 个订单，含班次和交期。合成数据</translation>
    </message>
    <message>
        <source>Large machine shop</source>
        <translation>大型机加工车间</translation>
    </message>
    <message>
        <source>200 orders with shifts and due dates. Synthetic</source>
        <translation>200 个订单，含班次和交期。合成数据</translation>
    </message>
    <message>
        <source>Hu 4 × 4</source>
        <translation>Hu 4 × 4</translation>
    </message>
    <message>
        <source>Classic job shop. Hu, Wang, Cai and Cheng, 2023</source>
        <translation>经典作业车间。Hu、Wang、Cai 和 Cheng，2023</translation>
    </message>
    <message>
        <source>Jiang 8 × 8</source>
        <translation>Jiang 8 × 8</translation>
    </message>
    <message>
        <source>Flexible job shop. Jiang, Yu and Chen, 2023</source>
        <translation>柔性作业车间。Jiang、Yu 和 Chen，2023</translation>
    </message>
    <message>
        <source>Zhang 4 × 5</source>
        <translation>Zhang 4 × 5</translation>
    </message>
    <message>
        <source>Zhang 8 × 8</source>
        <translation>Zhang 8 × 8</translation>
    </message>
    <message>
        <source>Zhang 10 × 10</source>
        <translation>Zhang 10 × 10</translation>
    </message>
    <message>
        <source>Zhang 15 × 10</source>
        <translation>Zhang 15 × 10</translation>
    </message>
    <message>
        <source>Operations that will be left without a machine (%1): %2</source>
        <translation>将没有设备可用的工序（%1）：%2</translation>
    </message>
    <message>
        <source>Operations that will keep their other machines (%1): %2</source>
        <translation>将保留其他设备的工序（%1）：%2</translation>
    </message>
    <message>
        <source>Operations that will be unlocked (%1): %2</source>
        <translation>将被解锁的工序（%1）：%2</translation>
    </message>
    <message>
        <source>Operations that will no longer count as running or done (%1): %2</source>
        <translation>将不再算作加工中或已完工的工序（%1）：%2</translation>
    </message>
    <message>
        <source>Transport times that will be deleted: %L1</source>
        <translation>将删除的运输时间：%L1</translation>
    </message>
    <message>
        <source>Changeovers that will be deleted: %L1</source>
        <translation>将删除的换型：%L1</translation>
    </message>
    <message>
        <source>Machines that will then work around the clock (%1): %2</source>
        <translation>将全天候工作的设备（%1）：%2</translation>
    </message>
    <message>
        <source>Orders that will no longer wait for it (%1): %2</source>
        <translation>将不再等待它的订单（%1）：%2</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message numerus="yes">
        <source>%L1 generations</source>
        <translation>
            <numerusform>%L1 代</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 evaluations</source>
        <translation>
            <numerusform>%L1 次评估</numerusform>
        </translation>
    </message>
    <message>
        <source>The best is 0, so worse values have no gap in percent.</source>
        <translation>最优值为 0，较差的值无法用百分比表示差距。</translation>
    </message>
    <message>
        <source>Gaps are to %1.</source>
        <translation>差距以 %1 为基准。</translation>
    </message>
    <message>
        <source>Gaps are to the best found, %1.</source>
        <translation>差距以找到的最优值 %1 为基准。</translation>
    </message>
    <message>
        <source>Tick at least one algorithm.</source>
        <translation>请至少勾选一种算法。</translation>
    </message>
    <message>
        <source>Trials: %L1</source>
        <translation>试验次数：%L1</translation>
    </message>
    <message>
        <source>Trials: %L1, for up to %2 in all</source>
        <translation>试验次数：%L1，总计最多 %2</translation>
    </message>
    <message>
        <source>Trial %L1 of %L2: %3, seed %4</source>
        <translation>第 %L1 / %L2 次试验：%3，种子 %4</translation>
    </message>
    <message numerus="yes">
        <source>Cancelled after %L1 of %L2 trials. %3</source>
        <translation>
            <numerusform>已取消，完成 %L1 / %L2 次试验。%3</numerusform>
        </translation>
    </message>
    <message>
        <source>No trial found a schedule.</source>
        <translation>所有试验都未找到排程。</translation>
    </message>
    <message>
        <source>The experiment failed: %1</source>
        <translation>实验失败：%1</translation>
    </message>
    <message>
        <source>Finished. %1</source>
        <translation>已完成。%1</translation>
    </message>
    <message>
        <source>%1 (%L2 failed)</source>
        <translation>%1（%L2 次失败）</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>试验次数</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最优值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>标准差</translation>
    </message>
    <message>
        <source>Best gap</source>
        <translation>最优差距</translation>
    </message>
    <message>
        <source>Mean gap</source>
        <translation>平均差距</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>用时（秒）</translation>
    </message>
    <message>
        <source>HH:mm:ss</source>
        <translation>HH:mm:ss</translation>
    </message>
    <message>
        <source>HH:mm</source>
        <translation>HH:mm</translation>
    </message>
    <message>
        <source>MMMM yyyy</source>
        <translation>yyyy年M月</translation>
    </message>
    <message>
        <source>dddd d MMMM yyyy</source>
        <translation>yyyy年M月d日 dddd</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>M月d日 ddd</translation>
    </message>
    <message>
        <source>ddd d</source>
        <translation>d日 ddd</translation>
    </message>
    <message>
        <source>d</source>
        <translation>d</translation>
    </message>
    <message>
        <source>No family</source>
        <translation>无产品族</translation>
    </message>
    <message>
        <source>Under %1 to spare</source>
        <translation>余量不足 %1</translation>
    </message>
    <message>
        <source>Up to %1 late</source>
        <translation>延期 %1以内</translation>
    </message>
    <message>
        <source>Over %1 late</source>
        <translation>延期超过 %1</translation>
    </message>
    <message>
        <source>No due date</source>
        <translation>无交期</translation>
    </message>
    <message>
        <source>Under %1</source>
        <translation>不足 %1</translation>
    </message>
    <message>
        <source>No slack</source>
        <translation>无余量</translation>
    </message>
    <message>
        <source>More slack</source>
        <translation>余量更多</translation>
    </message>
    <message>
        <source>and %L1 more; colours repeat</source>
        <translation>另有 %L1 个；颜色会重复</translation>
    </message>
    <message>
        <source>Machine locked</source>
        <translation>设备锁定</translation>
    </message>
    <message>
        <source>Start locked</source>
        <translation>开始时间锁定</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>停机</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Late order</source>
        <translation>延期订单</translation>
    </message>
    <message>
        <source>and %L1 more</source>
        <translation>另有 %L1 项</translation>
    </message>
    <message>
        <source>%1 is down</source>
        <translation>%1 停机</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>到</translation>
    </message>
    <message>
        <source>ddd HH:mm</source>
        <translation>ddd HH:mm</translation>
    </message>
    <message>
        <source>d MMM</source>
        <translation>M月d日</translation>
    </message>
    <message>
        <source>d MMM yy</source>
        <translation>yy/M/d</translation>
    </message>
    <message>
        <source>MMM</source>
        <translation>M月</translation>
    </message>
    <message>
        <source>No schedule is best at everything: finishing sooner may take more setups. Choose two or three goals, and Gantry finds the schedules that no other beats in all of them. You pick the one to use.</source>
        <translation>没有哪个排程样样最优：更早完工可能需要更多准备时间。请选择两到三个目标，Gantry 会找出在所有目标上都不被超越的排程，由您决定采用哪一个。</translation>
    </message>
    <message>
        <source>See what each goal costs</source>
        <translation>了解每个目标的代价</translation>
    </message>
    <message>
        <source>Beaten by another</source>
        <translation>被其他排程超越</translation>
    </message>
    <message>
        <source>Beyond a limit</source>
        <translation>超出限制</translation>
    </message>
    <message>
        <source>Limits: %1</source>
        <translation>限制：%1</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>已选：%1</translation>
    </message>
    <message>
        <source>Selected: %1. Against the current schedule: %2</source>
        <translation>已选：%1。与当前排程相比：%2</translation>
    </message>
    <message>
        <source>Schedules</source>
        <translation>排程</translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation>权衡</translation>
    </message>
    <message>
        <source>%1: trade-offs</source>
        <translation>%1：权衡</translation>
    </message>
    <message>
        <source>Earliest end</source>
        <translation>最早结束</translation>
    </message>
    <message>
        <source>Least lateness</source>
        <translation>延期最少</translation>
    </message>
    <message>
        <source>Most even load</source>
        <translation>负荷最均衡</translation>
    </message>
    <message>
        <source>%1 more setup</source>
        <translation>准备时间多 %1</translation>
    </message>
    <message>
        <source>%1 less setup</source>
        <translation>准备时间少 %1</translation>
    </message>
    <message>
        <source>%1 more transport</source>
        <translation>运输多 %1</translation>
    </message>
    <message>
        <source>%1 less transport</source>
        <translation>运输少 %1</translation>
    </message>
    <message>
        <source>%1 more lateness</source>
        <translation>延期多 %1</translation>
    </message>
    <message>
        <source>%1 less lateness</source>
        <translation>延期少 %1</translation>
    </message>
    <message>
        <source>%1 more machine time</source>
        <translation>设备工时多 %1</translation>
    </message>
    <message>
        <source>%1 less machine time</source>
        <translation>设备工时少 %1</translation>
    </message>
    <message>
        <source>%1 more on the busiest machine</source>
        <translation>最忙设备多 %1</translation>
    </message>
    <message>
        <source>%1 less on the busiest machine</source>
        <translation>最忙设备少 %1</translation>
    </message>
    <message>
        <source>1 more late order</source>
        <translation>延期订单多 1 个</translation>
    </message>
    <message>
        <source>1 late order fewer</source>
        <translation>延期订单少 1 个</translation>
    </message>
    <message>
        <source>%L1 more late orders</source>
        <translation>延期订单多 %L1 个</translation>
    </message>
    <message>
        <source>%L1 late orders fewer</source>
        <translation>延期订单少 %L1 个</translation>
    </message>
    <message>
        <source>%1 (other plan)</source>
        <translation>%1（其他计划）</translation>
    </message>
    <message>
        <source>%1, schedule %2</source>
        <translation>%1，排程 %2</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Best in every goal</source>
        <translation>各目标均最优</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>均衡</translation>
    </message>
    <message>
        <source>Beaten</source>
        <translation>被超越</translation>
    </message>
    <message>
        <source>No difference in these goals</source>
        <translation>在这些目标上没有差异</translation>
    </message>
    <message>
        <source>%1 at most %2</source>
        <translation>%1不超过 %2</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Against current</source>
        <translation>与当前相比</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>延期数</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>“%1” is neither x for yes nor empty for no.</source>
        <translation>“%1”既不是表示“是”的 x，也不是表示“否”的空白。</translation>
    </message>
    <message>
        <source>This cell cannot be empty. To remove its row, choose Delete Rows.</source>
        <translation>此单元格不能为空。要删除该行，请选择“删除行”。</translation>
    </message>
    <message>
        <source>There is a “%1” already.</source>
        <translation>“%1”已存在。</translation>
    </message>
    <message>
        <source>“%1” could mean %2 or %3. Type one of these.</source>
        <translation>“%1”可能是 %2 或 %3。请输入其中之一。</translation>
    </message>
    <message>
        <source>“%1” is not a number such as %2.</source>
        <translation>“%1”不是 %2 这样的数字。</translation>
    </message>
    <message>
        <source>“%1” needs a plan with a unit. Type a plain number, or choose a unit under Settings.</source>
        <translation>“%1”要求计划有时间单位。请输入纯数字，或在“设置”中选择单位。</translation>
    </message>
    <message>
        <source>“%1” is not a duration such as 90, 1:30 or %2h.</source>
        <translation>“%1”不是 90、1:30 或 %2小时这样的时长。</translation>
    </message>
    <message>
        <source>“%1” is not a time of day such as 07:30.</source>
        <translation>“%1”不是 07:30 这样的时刻。</translation>
    </message>
    <message>
        <source>“%1” is not a date and time such as 2027-03-22 06:00.</source>
        <translation>“%1”不是 2027-03-22 06:00 这样的日期时间。</translation>
    </message>
    <message>
        <source>Fill in “Ran from” first.</source>
        <translation>请先填写“实际开始”。</translation>
    </message>
    <message>
        <source>A date without a time means the end of that day</source>
        <translation>不带时刻的日期表示当天结束时</translation>
    </message>
    <message>
        <source>Work on the order starts no earlier</source>
        <translation>订单不会早于此时开工</translation>
    </message>
    <message>
        <source>How many times its lateness counts</source>
        <translation>其延期按多少倍计算</translation>
    </message>
    <message>
        <source>Such as a colour or material, for changeovers</source>
        <translation>如颜色或材料，用于换型</translation>
    </message>
    <message>
        <source>Orders that must be complete first, with ; between them</source>
        <translation>必须先完工的订单，用 ; 分隔</translation>
    </message>
    <message>
        <source>Edit it in the table below</source>
        <translation>请在下方的表格中编辑</translation>
    </message>
    <message>
        <source>Without one, the machine works around the clock</source>
        <translation>不设日历时，设备全天候工作</translation>
    </message>
    <message>
        <source>The family that ran last before the plan begins</source>
        <translation>计划开始前最后加工的产品族</translation>
    </message>
    <message>
        <source>Edit it in the table beside this one</source>
        <translation>请在旁边的表格中编辑</translation>
    </message>
    <message>
        <source>* stands for any other family</source>
        <translation>* 表示其他任意产品族</translation>
    </message>
    <message>
        <source>From family</source>
        <translation>原产品族</translation>
    </message>
    <message>
        <source>To family</source>
        <translation>新产品族</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Added to the operation&apos;s own setup</source>
        <translation>叠加在工序自身的准备时间上</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>A night shift belongs to the day on which it begins</source>
        <translation>夜班算在其开始的那一天</translation>
    </message>
    <message>
        <source>An operation needs a number. For one more machine, repeat the number of its operation.</source>
        <translation>工序需要编号。要增加一台可选设备，请重复该工序的编号。</translation>
    </message>
    <message>
        <source>Repeat a number to give that operation a choice of machines</source>
        <translation>重复同一编号，可为该工序提供多台可选设备</translation>
    </message>
    <message>
        <source>Per lot</source>
        <translation>每批</translation>
    </message>
    <message>
        <source>Per piece</source>
        <translation>每件</translation>
    </message>
    <message>
        <source>Processing time that is multiplied by the quantity</source>
        <translation>要乘以数量的加工时间</translation>
    </message>
    <message>
        <source>Such as drying or cooling; it needs no machine</source>
        <translation>如干燥或冷却；不占用设备</translation>
    </message>
    <message>
        <source>If it differs from the order&apos;s</source>
        <translation>与订单的不同时填写</translation>
    </message>
    <message>
        <source>Locked to</source>
        <translation>锁定到</translation>
    </message>
    <message>
        <source>The operation must run on this machine</source>
        <translation>该工序必须在此设备上加工</translation>
    </message>
    <message>
        <source>Locked start</source>
        <translation>锁定的开始时间</translation>
    </message>
    <message>
        <source>Its processing must start at this moment</source>
        <translation>必须在此时刻开始加工</translation>
    </message>
    <message>
        <source>Ran from</source>
        <translation>实际开始</translation>
    </message>
    <message>
        <source>When its processing really started</source>
        <translation>实际开始加工的时间</translation>
    </message>
    <message>
        <source>Ran until</source>
        <translation>实际结束</translation>
    </message>
    <message>
        <source>When it really ended; empty while it is running</source>
        <translation>实际结束的时间；加工中则留空</translation>
    </message>
    <message>
        <source>Ran on</source>
        <translation>实际设备</translation>
    </message>
    <message>
        <source>Runs for</source>
        <translation>实际工时</translation>
    </message>
    <message>
        <source>The processing that it will take in all, if it is running and not as planned</source>
        <translation>加工中且与计划不符时，所需的总加工时间</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>数值过大。</translation>
    </message>
    <message>
        <source>RUSH-%1</source>
        <translation>急单-%1</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>移动 %1</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>开始(&amp;S)</translation>
    </message>
    <message>
        <source>It runs from %1 until %2.</source>
        <translation>加工时间为 %1 至 %2。</translation>
    </message>
    <message>
        <source>Lock Everything Before</source>
        <translation>锁定此前的全部工序</translation>
    </message>
    <message>
        <source>&amp;Before</source>
        <translation>早于(&amp;B)</translation>
    </message>
    <message>
        <source>All that starts before then keeps its machine and its start. Optimise and Improve plan the rest around it.</source>
        <translation>在此之前开始的工序保持其设备和开始时间。“优化”和“改进”会围绕它们安排其余工序。</translation>
    </message>
    <message>
        <source>It is &amp;now</source>
        <translation>现在是(&amp;N)</translation>
    </message>
    <message>
        <source>Work up to then went as &amp;scheduled</source>
        <translation>此前的工作均按排程进行(&amp;S)</translation>
    </message>
    <message>
        <source>You can correct single operations afterwards. What has not started is planned from now on.</source>
        <translation>之后可以逐个更正工序。尚未开工的工序将从当前时间起安排。</translation>
    </message>
    <message>
        <source>Progress of %1</source>
        <translation>%1 的进度</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>&amp;It is</source>
        <translation>状态(&amp;I)</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>未开工</translation>
    </message>
    <message>
        <source>&amp;Started</source>
        <translation>开工时间(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Ended</source>
        <translation>完工时间(&amp;E)</translation>
    </message>
    <message>
        <source>Work &amp;left</source>
        <translation>剩余工时(&amp;L)</translation>
    </message>
    <message>
        <source>As expected</source>
        <translation>与预计相同</translation>
    </message>
    <message>
        <source>If that is after now, &amp;other work up to then went as scheduled</source>
        <translation>若晚于当前时间，此前的其他工作均按排程进行(&amp;O)</translation>
    </message>
    <message>
        <source>Add a Breakdown</source>
        <translation>添加故障</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>从(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>到(&amp;U)</translation>
    </message>
    <message>
        <source>You can also hold Shift and drag along the machine&apos;s row.</source>
        <translation>也可以按住 Shift 键沿设备所在行拖动。</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Add a Rush Order</source>
        <translation>添加急单</translation>
    </message>
    <message>
        <source>&amp;Order</source>
        <translation>订单(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Routing as in</source>
        <translation>工艺路线同(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>数量(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Due</source>
        <translation>交期(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>权重(&amp;W)</translation>
    </message>
    <message>
        <source>It goes ahead of all that has not started. Improve then looks for a gentler way to meet its due date.</source>
        <translation>急单会排在所有未开工的工序之前。之后可用“改进”寻找影响更小的按期交付办法。</translation>
    </message>
    <message>
        <source>That would change no lock.</source>
        <translation>这不会改变任何锁定。</translation>
    </message>
    <message>
        <source>Locked starts: %L1. Locked to a machine only: %L2.</source>
        <translation>锁定开始时间：%L1。仅锁定设备：%L2。</translation>
    </message>
    <message>
        <source>Operations done: %L1. Running: %L2.</source>
        <translation>已完工工序：%L1。加工中：%L2。</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>That is before the plan&apos;s start.</source>
        <translation>该时间早于计划开始时间。</translation>
    </message>
    <message>
        <source>Work has been reported up to %1, so now cannot be earlier.</source>
        <translation>已报工至 %1，当前时间不能更早。</translation>
    </message>
    <message>
        <source>Now moves to %1.</source>
        <translation>当前时间推进到 %1。</translation>
    </message>
    <message>
        <source>The times of %1 are cut to fit.</source>
        <translation>%1 的时间将相应截短。</translation>
    </message>
    <message>
        <source>No longer counted as started: %1.</source>
        <translation>不再算作已开工：%1。</translation>
    </message>
    <message>
        <source>A breakdown must end after it begins.</source>
        <translation>故障的结束必须晚于开始。</translation>
    </message>
    <message>
        <source>Breakdown of %1</source>
        <translation>%1 故障</translation>
    </message>
    <message>
        <source>Remove Breakdown</source>
        <translation>删除故障</translation>
    </message>
    <message>
        <source>The order needs a number.</source>
        <translation>订单需要编号。</translation>
    </message>
    <message>
        <source>Rush Order %1</source>
        <translation>急单 %1</translation>
    </message>
    <message>
        <source>Complete: %1, which is %2 late.</source>
        <translation>完工：%1，延期 %2。</translation>
    </message>
    <message>
        <source>Complete: %1.</source>
        <translation>完工：%1。</translation>
    </message>
    <message>
        <source>It is an assembly; its parts are taken to be in stock.</source>
        <translation>这是装配件；假定其零件已有库存。</translation>
    </message>
    <message>
        <source>Not possible for %1: %2.</source>
        <translation>%1 不可行：%2。</translation>
    </message>
    <message>
        <source>Being set up, and so locked: %1.</source>
        <translation>正在准备，因此已锁定：%1。</translation>
    </message>
    <message>
        <source>Locked starts that no longer hold are unlocked: %1.</source>
        <translation>不再成立的开始时间锁定已解除：%1。</translation>
    </message>
    <message>
        <source>%1 cannot go there: %2.</source>
        <translation>%1 不能移到那里：%2。</translation>
    </message>
    <message>
        <source>No sooner: %1.</source>
        <translation>不能更早：%1。</translation>
    </message>
    <message>
        <source>It has to end before its neighbour starts.</source>
        <translation>它必须在相邻工序开始之前结束。</translation>
    </message>
    <message>
        <source>%1 stays where it is. %2</source>
        <translation>%1 保持不动。%2</translation>
    </message>
    <message>
        <source>%1 is the first on its machine.</source>
        <translation>%1 已是所在设备上的第一道工序。</translation>
    </message>
    <message>
        <source>%1 is the last on its machine.</source>
        <translation>%1 已是所在设备上的最后一道工序。</translation>
    </message>
    <message>
        <source>%1 cannot run on any machine above.</source>
        <translation>%1 不能在上方的任何设备上加工。</translation>
    </message>
    <message>
        <source>%1 cannot run on any machine below.</source>
        <translation>%1 不能在下方的任何设备上加工。</translation>
    </message>
    <message>
        <source>Everything starts as early as it can.</source>
        <translation>所有工序都已尽早开始。</translation>
    </message>
    <message>
        <source>Close All Gaps</source>
        <translation>消除所有空隙</translation>
    </message>
    <message>
        <source>Fit Schedule to Plan</source>
        <translation>使排程适应计划</translation>
    </message>
    <message>
        <source>%L1 instead of %L2</source>
        <translation>%L1（原为 %L2）</translation>
    </message>
    <message>
        <source>Weighted lateness</source>
        <translation>加权延期</translation>
    </message>
    <message>
        <source>Operations moved</source>
        <translation>变动的工序</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>排程</translation>
    </message>
    <message>
        <source>Orders %L1–%L2 of %L3</source>
        <translation>订单 %L1–%L2，共 %L3 个</translation>
    </message>
    <message>
        <source>Machines %L1–%L2 of %L3</source>
        <translation>设备 %L1–%L2，共 %L3 台</translation>
    </message>
    <message>
        <source>Whole schedule</source>
        <translation>整个排程</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>%1 起</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>late</source>
        <translation>延期</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Qty</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Order due</source>
        <translation>订单交期</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Operations: %L1</source>
        <translation>工序：%L1</translation>
    </message>
    <message>
        <source>Processing: %1</source>
        <translation>加工：%1</translation>
    </message>
    <message>
        <source>Setup: %1</source>
        <translation>准备：%1</translation>
    </message>
    <message>
        <source>Dispatch list: %1</source>
        <translation>派工单：%1</translation>
    </message>
    <message>
        <source>Page %L1 of %L2</source>
        <translation>第 %L1 页，共 %L2 页</translation>
    </message>
    <message>
        <source>Export Schedule</source>
        <translation>导出排程</translation>
    </message>
    <message>
        <source>The chart could not be copied.</source>
        <translation>无法复制图表。</translation>
    </message>
    <message>
        <source>Copied the chart</source>
        <translation>已复制图表</translation>
    </message>
    <message>
        <source>Nothing was printed.</source>
        <translation>未打印任何内容。</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>打印</translation>
    </message>
    <message>
        <source>Pages sent to the printer: %L1</source>
        <translation>已发送到打印机的页数：%L1</translation>
    </message>
    <message>
        <source>Nothing is scheduled on these machines in this period.</source>
        <translation>这些设备在该时段内没有任务。</translation>
    </message>
    <message>
        <source>ddd d MMM yyyy</source>
        <translation>yyyy年M月d日 ddd</translation>
    </message>
    <message>
        <source>24:00</source>
        <translation>24:00</translation>
    </message>
    <message>
        <source>%L1 of %L2 machines</source>
        <translation>%L1 / %L2 台设备</translation>
    </message>
    <message>
        <source>d MMM yyyy, HH:mm</source>
        <translation>yyyy年M月d日 HH:mm</translation>
    </message>
    <message>
        <source>As of %1</source>
        <translation>截至 %1</translation>
    </message>
    <message>
        <source>Times in %1</source>
        <translation>时区：%1</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Processing, then setup</source>
        <translation>加工与准备</translation>
    </message>
    <message>
        <source>Machine load</source>
        <translation>设备负荷</translation>
    </message>
    <message>
        <source>late even in an empty shop</source>
        <translation>即使车间空闲也会延期</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>延期</translation>
    </message>
    <message>
        <source>Longest hold-up</source>
        <translation>最长的耽搁</translation>
    </message>
    <message>
        <source>Late orders with work on these pages</source>
        <translation>在这些页面中有任务的延期订单</translation>
    </message>
    <message>
        <source>Every order is on time.</source>
        <translation>所有订单均准时。</translation>
    </message>
    <message>
        <source>All of them are on time.</source>
        <translation>它们均准时。</translation>
    </message>
    <message>
        <source>The other late orders</source>
        <translation>其余延期订单</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Whole schedule: %1</source>
        <translation>整个排程：%1</translation>
    </message>
    <message>
        <source>Orders: %L1</source>
        <translation>订单：%L1</translation>
    </message>
    <message>
        <source>Machines: %L1</source>
        <translation>设备：%L1</translation>
    </message>
    <message>
        <source>Population mean</source>
        <translation>种群平均值</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>Hypervolume</source>
        <translation>超体积</translation>
    </message>
    <message>
        <source>%1 = %2</source>
        <translation>%1 = %2</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>No schedule</source>
        <translation>无排程</translation>
    </message>
    <message>
        <source>Trade-offs: %L1</source>
        <translation>权衡排程：%L1</translation>
    </message>
    <message>
        <source>%L1 late</source>
        <translation>%L1 个延期</translation>
    </message>
    <message>
        <source>Made by hand</source>
        <translation>手动生成</translation>
    </message>
    <message>
        <source>Optimising, %1 s</source>
        <translation>正在优化，%1 秒</translation>
    </message>
    <message>
        <source>Finished in %1 s</source>
        <translation>已完成，用时 %1 秒</translation>
    </message>
    <message>
        <source>Target met in %1 s</source>
        <translation>达到目标值，用时 %1 秒</translation>
    </message>
    <message>
        <source>Optimal in %1 s</source>
        <translation>已达最优，用时 %1 秒</translation>
    </message>
    <message>
        <source>Stopped after %1 s</source>
        <translation>%1 秒后停止</translation>
    </message>
    <message>
        <source>Failed; see Problems</source>
        <translation>失败；请查看“问题”</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>生成时间</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Started from</source>
        <translation>起始方案</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Re&amp;load</source>
        <translation>重新加载(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Into This Plan…</source>
        <translation>导入到此计划(&amp;I)…</translation>
    </message>
    <message>
        <source>As a &amp;New Plan…</source>
        <translation>作为新计划(&amp;N)…</translation>
    </message>
    <message>
        <source>Save an Empty &amp;Template…</source>
        <translation>保存空白模板(&amp;T)…</translation>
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
        <source>Prin&amp;t…</source>
        <translation>打印(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Optimise</source>
        <translation>优化(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Improve</source>
        <translation>改进(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Advanced…</source>
        <translation>高级(&amp;A)…</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit to Window</source>
        <translation>适应窗口(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Runs</source>
        <translation>方案(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Details</source>
        <translation>详情(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Bottom Pane</source>
        <translation>底部窗格(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;About Gantry</source>
        <translation>关于 Gantry(&amp;A)</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>打开示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>Export &amp;Plan</source>
        <translation>导出计划(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Schedule</source>
        <translation>排程(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>外观(&amp;A)</translation>
    </message>
    <message>
        <source>Update the orders from a spreadsheet, and keep machines and calendars</source>
        <translation>用电子表格更新订单，保留设备和日历</translation>
    </message>
    <message>
        <source>Optimise, starting from the schedule that is shown</source>
        <translation>从当前显示的排程出发进行优化</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>%1 has been changed by another program.</source>
        <translation>%1 已被其他程序修改。</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>撤销(&amp;U) %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>重做(&amp;R) %1</translation>
    </message>
    <message>
        <source>All plans</source>
        <translation>所有计划</translation>
    </message>
    <message>
        <source>Mouse in the chart</source>
        <translation>图表中的鼠标操作</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>单击</translation>
    </message>
    <message>
        <source>Select an operation or a machine</source>
        <translation>选择工序或设备</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>双击</translation>
    </message>
    <message>
        <source>Zoom to the order</source>
        <translation>缩放到订单</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>拖动</translation>
    </message>
    <message>
        <source>Move an operation, or pan from empty space</source>
        <translation>移动工序，或从空白处平移</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+拖动</translation>
    </message>
    <message>
        <source>Right-click</source>
        <translation>右键单击</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Ctrl+滚轮</translation>
    </message>
    <message>
        <source>Zoom around the pointer</source>
        <translation>以指针为中心缩放</translation>
    </message>
    <message>
        <source>Shift+wheel</source>
        <translation>Shift+滚轮</translation>
    </message>
    <message>
        <source>Pan in time</source>
        <translation>沿时间平移</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>滚轮</translation>
    </message>
    <message>
        <source>Scroll the rows or, if they all fit, zoom</source>
        <translation>滚动各行；全部可见时则缩放</translation>
    </message>
    <message>
        <source>Keys that look around the chart</source>
        <translation>浏览图表的按键</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>方向键</translation>
    </message>
    <message>
        <source>Select the next operation that way</source>
        <translation>选择该方向的下一道工序</translation>
    </message>
    <message>
        <source>Ctrl+Left, Right</source>
        <translation>Ctrl+左、右</translation>
    </message>
    <message>
        <source>Go along the order</source>
        <translation>沿订单移动</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>退格键</translation>
    </message>
    <message>
        <source>Go to the operation that it waited for</source>
        <translation>转到它所等待的工序</translation>
    </message>
    <message>
        <source>Home, End</source>
        <translation>Home、End</translation>
    </message>
    <message>
        <source>Go to the ends of the row</source>
        <translation>转到行首或行尾</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>回车键</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Shift+方向键</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>+, -</source>
        <translation>+、-</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Ctrl+F</source>
        <translation>Ctrl+F</translation>
    </message>
    <message>
        <source>Find an order</source>
        <translation>查找订单</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>取消选择</translation>
    </message>
    <message>
        <source>Keys that change the schedule</source>
        <translation>更改排程的按键</translation>
    </message>
    <message>
        <source>Alt+arrows</source>
        <translation>Alt+方向键</translation>
    </message>
    <message>
        <source>Move by one place or machine</source>
        <translation>移动一位或一台设备</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Move to a machine and start</source>
        <translation>移到指定设备和开始时间</translation>
    </message>
    <message>
        <source>L, Shift+L, U</source>
        <translation>L、Shift+L、U</translation>
    </message>
    <message>
        <source>Lock the start; lock the machine; unlock</source>
        <translation>锁定开始时间；锁定设备；解锁</translation>
    </message>
    <message>
        <source>R, D</source>
        <translation>R、D</translation>
    </message>
    <message>
        <source>Mark as running; as done</source>
        <translation>标记为加工中；已完工</translation>
    </message>
    <message>
        <source>Keys in the plan&apos;s tables</source>
        <translation>计划表格中的按键</translation>
    </message>
    <message>
        <source>Tab, Enter</source>
        <translation>Tab、回车键</translation>
    </message>
    <message>
        <source>Finish the entry, and go right or to the next row</source>
        <translation>结束输入，转到右侧或下一行</translation>
    </message>
    <message>
        <source>F2, Esc</source>
        <translation>F2、Esc</translation>
    </message>
    <message>
        <source>Change the cell&apos;s text; leave it as it was</source>
        <translation>修改单元格文本；放弃修改</translation>
    </message>
    <message>
        <source>Alt+Down</source>
        <translation>Alt+下</translation>
    </message>
    <message>
        <source>Pick from a list or a calendar</source>
        <translation>从列表或日历中选择</translation>
    </message>
    <message>
        <source>About Gantry</source>
        <translation>关于 Gantry</translation>
    </message>
    <message>
        <source>Gantry %1</source>
        <translation>Gantry %1</translation>
    </message>
    <message>
        <source>A desktop scheduler for job shops.

Free software under the GNU General Public License, version 3 or later.
Made with Qt %1, Qt Charts and QCustomPlot.</source>
        <translation>面向作业车间的桌面排程软件。

本软件是自由软件，依据 GNU 通用公共许可证第 3 版或更高版本发布。
使用 Qt %1、Qt Charts 和 QCustomPlot 构建。</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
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
        <source>Open a plan, press Optimise, and see when every order will be done.</source>
        <translation>打开计划，按“优化”，即可看到每个订单何时完工。</translation>
    </message>
    <message>
        <source>Late orders queue for %1</source>
        <translation>延期订单排队 %1</translation>
    </message>
    <message>
        <source>Orders: %L1   Operations: %L2   Machines: %L3</source>
        <translation>订单：%L1   工序：%L2   设备：%L3</translation>
    </message>
    <message>
        <source>Complete in this run</source>
        <translation>此方案中的完工时间</translation>
    </message>
    <message>
        <source>In this run</source>
        <translation>在此方案中</translation>
    </message>
    <message>
        <source>Double-click to see it in the charts</source>
        <translation>双击可在图表中查看</translation>
    </message>
    <message>
        <source>%1 s each</source>
        <translation>每次 %1 秒</translation>
    </message>
    <message>
        <source>%1 each</source>
        <translation>每次 %1</translation>
    </message>
    <message numerus="yes">
        <source>%L1 generations each</source>
        <translation>
            <numerusform>每次 %L1 代</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 evaluations each</source>
        <translation>
            <numerusform>每次评估 %L1 次</numerusform>
        </translation>
    </message>
    <message>
        <source>Several algorithms share the best mean.</source>
        <translation>多种算法的平均值并列最优。</translation>
    </message>
    <message>
        <source>Best on average: %1.</source>
        <translation>平均最优：%1。</translation>
    </message>
    <message>
        <source>%1 · Seeds: %2 · %3</source>
        <translation>%1 · 种子数：%2 · %3</translation>
    </message>
    <message>
        <source>yyyy</source>
        <translation>yyyy年</translation>
    </message>
    <message>
        <source>%1 more weighted lateness</source>
        <translation>加权延期多 %1</translation>
    </message>
    <message>
        <source>%1 less weighted lateness</source>
        <translation>加权延期少 %1</translation>
    </message>
    <message>
        <source>Ends no later than %1</source>
        <translation>结束不晚于 %1</translation>
    </message>
    <message>
        <source>Give the calendar a name first.</source>
        <translation>请先为日历命名。</translation>
    </message>
    <message>
        <source>There is no machine “%1”.</source>
        <translation>没有设备“%1”。</translation>
    </message>
    <message>
        <source>The machines that work these shifts, with ; between them</source>
        <translation>按这些班次工作的设备，用 ; 分隔</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>around the clock</source>
        <translation>全天候</translation>
    </message>
    <message>
        <source>Set the Present Time</source>
        <translation>设置当前时间</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>What leads up to it must end in time, and so is locked too: %1.</source>
        <translation>其前序工序必须按时结束，因此一并锁定：%1。</translation>
    </message>
    <message>
        <source>What follows it could not keep its start, and so is unlocked too: %1.</source>
        <translation>其后续工序无法保持开始时间，因此一并解锁：%1。</translation>
    </message>
    <message>
        <source>Lock the start of %1</source>
        <translation>锁定 %1 的开始时间</translation>
    </message>
    <message>
        <source>Lock %1 to %2</source>
        <extracomment>An operation, and then a machine.</extracomment>
        <translation>将 %1 锁定到 %2</translation>
    </message>
    <message>
        <source>Unlock %1</source>
        <translation>解锁 %1</translation>
    </message>
    <message>
        <source>Present time %1</source>
        <translation>当前时间 %1</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 项</translation>
    </message>
    <message>
        <source>ddd HH:mm:ss</source>
        <translation>ddd HH:mm:ss</translation>
    </message>
    <message>
        <source>Late orders: the worst %L1 of %L2</source>
        <translation>延期订单：最严重的 %L1 个，共 %L2 个</translation>
    </message>
    <message>
        <source>Late orders with work on these pages: the worst %L1 of %L2</source>
        <translation>在这些页面中有任务的延期订单：最严重的 %L1 个，共 %L2 个</translation>
    </message>
    <message>
        <source>The &amp;Sample Spreadsheet…</source>
        <translation>示例表格(&amp;S)…</translation>
    </message>
    <message>
        <source>Reset Pan&amp;es</source>
        <translation>重置窗格(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Next Pane</source>
        <translation>下一个窗格(&amp;N)</translation>
    </message>
    <message>
        <source>Pre&amp;vious Pane</source>
        <translation>上一个窗格(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>The &amp;First Hour</source>
        <translation>一小时入门(&amp;F)</translation>
    </message>
    <message>
        <source>Mouse and &amp;Keys</source>
        <translation>鼠标和按键(&amp;K)</translation>
    </message>
    <message>
        <source>Go &amp;To</source>
        <translation>转到(&amp;T)</translation>
    </message>
    <message>
        <source>Make a new schedule for the plan</source>
        <translation>为计划生成新的排程</translation>
    </message>
    <message>
        <source>End the run, and keep its best schedule</source>
        <translation>结束优化，保留其最优排程</translation>
    </message>
    <message>
        <source>Choose several goals, the algorithm and its settings</source>
        <translation>选择多个目标、算法及其设置</translation>
    </message>
    <message>
        <source>Save the schedule as pages, a picture or a spreadsheet</source>
        <translation>将排程保存为页面、图片或电子表格</translation>
    </message>
    <message>
        <source>Lock, report progress, set the present time</source>
        <translation>锁定、报工、设置当前时间</translation>
    </message>
    <message>
        <source>Ctrl+D</source>
        <translation>Ctrl+D</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>向下填充</translation>
    </message>
    <message>
        <source>Ctrl+Shift+D, Ctrl+Del</source>
        <translation>Ctrl+Shift+D、Ctrl+Del</translation>
    </message>
    <message>
        <source>Duplicate rows; delete rows</source>
        <translation>创建行副本；删除行</translation>
    </message>
    <message>
        <source>Filter the rows</source>
        <translation>筛选行</translation>
    </message>
    <message>
        <source>Keys of the menus</source>
        <translation>菜单快捷键</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>鼠标和按键</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>作用</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>已撤销：%1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>已重做：%1</translation>
    </message>
    <message>
        <source>New here?</source>
        <translation>初次使用？</translation>
    </message>
    <message>
        <source>Follow the guide to your first hour</source>
        <translation>跟随指南，一小时入门</translation>
    </message>
    <message>
        <source>yyyy-MM-dd</source>
        <extracomment>A date in a field that is typed into. Gantry reads yyyy-MM-dd, yyyy/MM/dd and dd.MM.yyyy.</extracomment>
        <translation>yyyy-MM-dd</translation>
    </message>
    <message>
        <source>This page is in English.</source>
        <translation>本页只有英文版。</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no further goal</comment>
        <translation>无</translation>
    </message>
    <message>
        <source>What a plain number means. You can always type 1:30 or 2h instead.</source>
        <translation>纯数字所表示的单位。也可以随时输入 1:30 或 2h。</translation>
    </message>
    <message>
        <source>The plan&apos;s first moment. Dates and calendars need it.</source>
        <translation>计划的起始时刻。日期和日历都需要它。</translation>
    </message>
    <message>
        <source>That of the shop&apos;s clocks; UTC if empty.</source>
        <translation>车间时钟所在的时区；留空则为 UTC。</translation>
    </message>
    <message>
        <source>Nothing is scheduled before it, except operations with a locked start.</source>
        <translation>除锁定了开始时间的工序外，此前不安排任何工作。</translation>
    </message>
    <message>
        <source>For an operation that directly follows its order&apos;s previous one.</source>
        <translation>适用于紧接在同一订单上一道工序之后的工序。</translation>
    </message>
    <message>
        <source>No setup when an order stays on its machine</source>
        <translation>订单留在同一设备上时无需准备</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>During</source>
        <translation>阶段</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占用比例</translation>
    </message>
    <message>
        <source>Person or tool</source>
        <translation>人员或工装</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>How many there are alike, such as a crew of two setters</source>
        <translation>相同的有多少，例如由两名调机员组成的班组</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>With ; between them</source>
        <translation>用 ; 分隔</translation>
    </message>
    <message>
        <source>Without one, they are there around the clock</source>
        <translation>没有日历则全天候可用</translation>
    </message>
    <message>
        <source>Absences</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>Work centre</source>
        <translation>工作中心</translation>
    </message>
    <message>
        <source>Operations that name a work centre can run on each of its machines</source>
        <translation>指定工作中心的工序可在其任一设备上加工</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Processing times are divided by it; 0.8 is a slower machine</source>
        <translation>加工时间除以此值；0.8 表示较慢的设备</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>The people and tools that all work on it needs</source>
        <translation>其上所有工作都需要的人员与工装</translation>
    </message>
    <message>
        <source>Needs here</source>
        <translation>此处需求</translation>
    </message>
    <message>
        <source>The people and tools that it needs only with this choice of machine</source>
        <translation>仅在选用此设备时需要的人员与工装</translation>
    </message>
    <message>
        <source>Run by</source>
        <translation>加工人员</translation>
    </message>
    <message>
        <source>The people and tools that are on it while it is running</source>
        <translation>进行期间所用的人员与工装</translation>
    </message>
    <message>
        <source>The people and tools that it needs, beside those of its machine</source>
        <translation>除设备的需求外，它还需要的人员与工装</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>物料</translation>
    </message>
    <message>
        <source>The number of the part that it makes</source>
        <translation>所生产零件的编号</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>客户</translation>
    </message>
    <message>
        <source>Same item</source>
        <translation>相同物料</translation>
    </message>
    <message>
        <source>For an operation that directly follows the same operation of another order for that item.</source>
        <translation>适用于紧接在同一物料另一订单的相同工序之后的工序。</translation>
    </message>
    <message>
        <source>No setup between lots of one item</source>
        <translation>同一物料的批次之间无需准备</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <extracomment>A duration, and the person, skill or tool that was waited for.</extracomment>
        <translation>等待 %2 %1</translation>
    </message>
    <message>
        <source>People and tools waited for</source>
        <translation>所等待的人员和工装</translation>
    </message>
    <message>
        <source>%1 %2 (most for %3)</source>
        <translation>%1 %2（主要等待 %3）</translation>
    </message>
    <message>
        <source>Machine waits</source>
        <translation>设备等待</translation>
    </message>
    <message>
        <source>%L1% of the time present</source>
        <translation>在岗时间的 %L1%</translation>
    </message>
    <message>
        <source>Away</source>
        <translation>不在岗</translation>
    </message>
    <message>
        <source>Set up by</source>
        <translation>准备人员</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工装</translation>
    </message>
    <message>
        <source>Who works on it</source>
        <translation>由谁完成</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Person or tool %1</source>
        <translation>人员或工装 %1</translation>
    </message>
    <message>
        <source>setup</source>
        <comment>when a need holds</comment>
        <translation>准备</translation>
    </message>
    <message>
        <source>run</source>
        <comment>when a need holds</comment>
        <translation>加工</translation>
    </message>
    <message>
        <source>Tool</source>
        <translation>工装</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>%1 (any)</source>
        <translation>%1（任一）</translation>
    </message>
    <message>
        <source>People and tools that will then be there around the clock (%1): %2</source>
        <translation>将全天候可用的人员与工装（%1）：%2</translation>
    </message>
    <message>
        <source>Machines that will no longer need them (%1): %2</source>
        <translation>将不再需要他们的设备（%1）：%2</translation>
    </message>
    <message>
        <source>Operations that will no longer need them (%1): %2</source>
        <translation>将不再需要他们的工序（%1）：%2</translation>
    </message>
    <message>
        <source>Operations that will lose the choices that need them (%1): %2</source>
        <translation>将失去需要他们的可选项的工序（%1）：%2</translation>
    </message>
    <message>
        <source>Operations that will no longer be run by them (%1): %2</source>
        <translation>将不再由他们执行的工序（%1）：%2</translation>
    </message>
    <message>
        <source>set %1</source>
        <translation>调机%1</translation>
    </message>
    <message>
        <source>run %1</source>
        <translation>操作%1</translation>
    </message>
    <message>
        <source>Waiting for a person or tool</source>
        <translation>等待人员或工装</translation>
    </message>
    <message>
        <source>Down or absent</source>
        <translation>停机或缺勤</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>缺勤</translation>
    </message>
    <message>
        <source>%1 is absent</source>
        <translation>%1 缺勤</translation>
    </message>
    <message>
        <source>%1 waits for %2</source>
        <extracomment>An operation, and then a person, a skill or a tool.</extracomment>
        <translation>%1 等待 %2</translation>
    </message>
    <message>
        <source>Any of</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>People and tools</source>
        <translation>人员和工装</translation>
    </message>
    <message>
        <source>Those who are there during these shifts, with ; between them</source>
        <translation>在这些班次可用的人员与工装，用 ; 分隔</translation>
    </message>
    <message>
        <source>There is no person or tool “%1”.</source>
        <translation>没有人员或工装“%1”。</translation>
    </message>
    <message>
        <source>“%1” is neither %2 nor %3.</source>
        <translation>“%1”既不是%2，也不是%3。</translation>
    </message>
    <message>
        <source>Machine or centre</source>
        <translation>设备或工作中心</translation>
    </message>
    <message>
        <source>A work centre stands for each of its machines that has no row of its own</source>
        <translation>工作中心代表其中没有单独一行的每台设备</translation>
    </message>
    <message>
        <source>%1: set</source>
        <translation>%1：调机</translation>
    </message>
    <message>
        <source>%1: run</source>
        <translation>%1：操作</translation>
    </message>
    <message>
        <source>In routings</source>
        <translation>工艺路线中</translation>
    </message>
    <message>
        <source>Not needed</source>
        <translation>无需求</translation>
    </message>
    <message>
        <source>“%1” is a tool. Enter it under Needs, for a machine or an operation.</source>
        <translation>“%1”是工装。请在设备或工序的“需求”中填写。</translation>
    </message>
    <message>
        <source>The first tick fills it in. A new name renames the skill everywhere</source>
        <translation>第一次勾选时自动填入。输入新名称会在各处重命名该技能</translation>
    </message>
    <message>
        <source>needs nobody</source>
        <translation>无需人员</translation>
    </message>
    <message>
        <source>First tick who can do this.</source>
        <translation>请先勾选谁会做这项工作。</translation>
    </message>
    <message>
        <source>This row is not about a machine.</source>
        <translation>此行与设备无关。</translation>
    </message>
    <message>
        <source>Type 1 or more. For two people on one machine, give it two needs under Machines.</source>
        <translation>请输入不小于 1 的数。若一台设备需要两人，请在“设备”中为其填写两项需求。</translation>
    </message>
    <message>
        <source>Machines per person</source>
        <translation>每人看管台数</translation>
    </message>
    <message>
        <source>2 if one person tends two of them at once</source>
        <translation>一人同时看管两台时填 2</translation>
    </message>
    <message>
        <source>Operations need “%1”, so somebody must have it. To do without, clear its name.</source>
        <translation>有工序需要“%1”，因此必须有人具备该技能。如不再需要，请清除其名称。</translation>
    </message>
    <message>
        <source>Add an Absence</source>
        <translation>添加缺勤</translation>
    </message>
    <message>
        <source>&amp;Person or tool</source>
        <translation>人员或工装(&amp;P)</translation>
    </message>
    <message>
        <source>Others who have the skill step in where they are free. You can also hold Shift and drag along the person&apos;s row.</source>
        <translation>具备该技能的其他人员会在空闲时接替。您也可以按住 Shift 沿该人员所在行拖动。</translation>
    </message>
    <message>
        <source>&amp;Customer</source>
        <translation>客户(&amp;C)</translation>
    </message>
    <message>
        <source>Absence of %1</source>
        <translation>%1 缺勤</translation>
    </message>
    <message>
        <source>An absence must end after it begins.</source>
        <translation>缺勤的结束必须晚于开始。</translation>
    </message>
    <message>
        <source>All %L1 of them are absent then.</source>
        <translation>届时这 %L1 个全部缺勤。</translation>
    </message>
    <message>
        <source>Remove Absence</source>
        <translation>删除缺勤</translation>
    </message>
    <message>
        <source>Rows %L1–%L2 of %L3</source>
        <translation>第 %L1–%L2 行，共 %L3 行</translation>
    </message>
    <message>
        <source>With</source>
        <translation>协同</translation>
    </message>
    <message>
        <source>Take over from</source>
        <translation>接手自</translation>
    </message>
    <message>
        <source>Hand over to</source>
        <translation>交接给</translation>
    </message>
    <message>
        <source>To be continued</source>
        <translation>稍后继续</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Nobody has work at these machines in this period.</source>
        <translation>该时段内没有人员在这些设备上有任务。</translation>
    </message>
    <message>
        <source>Load of people and tools</source>
        <translation>人员和工装负荷</translation>
    </message>
    <message>
        <source>Draw a breakdown or an absence</source>
        <translation>绘制故障或缺勤</translation>
    </message>
    <message>
        <source>N, B, A</source>
        <translation>N、B、A</translation>
    </message>
    <message>
        <source>Set the present time; add a breakdown; add an absence</source>
        <translation>设置当前时间；添加故障；添加缺勤</translation>
    </message>
    <message>
        <source>A batch machine, such as an oven, runs several orders in one load. An unlimited one, such as a supplier, takes any number at any time</source>
        <translation>批处理设备（如热处理炉）在一个炉次中加工多个订单。无限产能设备（如供应商）可随时承接任意数量的订单</translation>
    </message>
    <message>
        <source>one at a time</source>
        <translation>逐个加工</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>How much fits into one load of a batch machine</source>
        <translation>批处理设备一个炉次能装多少</translation>
    </message>
    <message>
        <source>No pause</source>
        <translation>不可中断</translation>
    </message>
    <message>
        <source>Work starts on it only if it can run to its end without a break</source>
        <translation>只有能不间断地加工完时，才在此设备上开始加工</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>Setup needs part</source>
        <translation>准备需工件到位</translation>
    </message>
    <message>
        <source>Its setups cannot be done before the part is there</source>
        <translation>工件到达之前不能进行准备</translation>
    </message>
    <message>
        <source>Processing time, whatever the quantity. Type 3d for three working days of the machine or supplier</source>
        <translation>与数量无关的加工时间。输入“3天”表示设备或供应商的三个工作日</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>不早于</translation>
    </message>
    <message>
        <source>Such as the day on which the material for this step comes</source>
        <translation>例如此工序所需物料的到货日期</translation>
    </message>
    <message>
        <source>Transfer lot</source>
        <translation>转移批量</translation>
    </message>
    <message>
        <source>The next operation may start once so many pieces are done</source>
        <translation>完成这么多件后，下一道工序即可开始</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>占用量</translation>
    </message>
    <message>
        <source>How much of a batch machine&apos;s capacity one piece takes</source>
        <translation>一件占用批处理设备多少容量</translation>
    </message>
    <message>
        <source>It starts only if it can run to its end without a break</source>
        <translation>只有能不间断地加工完时才开始</translation>
    </message>
    <message>
        <source>Lot of</source>
        <translation>所属订单</translation>
    </message>
    <message>
        <source>The order that was split into this lot and others</source>
        <translation>被拆分为此批次及其他批次的订单</translation>
    </message>
    <message>
        <source>Oven or batch</source>
        <translation>炉或批处理</translation>
    </message>
    <message>
        <source>Outside or unlimited</source>
        <translation>外协或无限产能</translation>
    </message>
    <message>
        <source>One at a time</source>
        <translation>逐个加工</translation>
    </message>
    <message>
        <source>“%1” is not a kind of machine. Choose “%2”, “%3” or “%4”.</source>
        <translation>“%1”不是设备类型。请选择“%2”、“%3”或“%4”。</translation>
    </message>
    <message>
        <source>Choose the machine first, since its calendar says how long a day is.</source>
        <translation>请先选择设备，一天的时长由它的日历决定。</translation>
    </message>
    <message>
        <source>Whole shop floor</source>
        <translation>完整车间</translation>
    </message>
    <message>
        <source>40 orders with people, an oven and a plater. Synthetic</source>
        <translation>40 个订单，含人员、热处理炉和电镀外协。合成数据</translation>
    </message>
    <message>
        <source>Lots</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>%1 of %2 (%3)</source>
        <extracomment>The room that a load takes, the capacity of its machine, and that as a percentage.</extracomment>
        <translation>%1 / %2（%3）</translation>
    </message>
    <message>
        <source>%L1 orders</source>
        <extracomment>Two or more.</extracomment>
        <translation>%L1 个订单</translation>
    </message>
    <message>
        <source>Load %L1</source>
        <translation>炉次 %L1</translation>
    </message>
    <message>
        <source>Filled</source>
        <translation>装载量</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>炉次数</translation>
    </message>
    <message>
        <source>Average fill</source>
        <translation>平均装载率</translation>
    </message>
    <message>
        <source>Most at once</source>
        <translation>同时最多</translation>
    </message>
    <message>
        <source>%1 of %2 pieces</source>
        <translation>%1 件（共 %2 件）</translation>
    </message>
    <message>
        <source>No effect here</source>
        <translation>此处不起作用</translation>
    </message>
    <message>
        <source>First pieces leave</source>
        <translation>首批转出</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Lot %1</source>
        <translation>批次 %1</translation>
    </message>
    <message>
        <source>%1: quantity %2, complete %3</source>
        <translation>%1：数量 %2，完工 %3</translation>
    </message>
    <message>
        <source>Unlimited</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Load, and how full it is</source>
        <translation>炉次及其装载率</translation>
    </message>
    <message>
        <source>%1 is stuck on it. Move the Rest, in its context menu, takes it to another machine.</source>
        <translation>%1 停在该设备上。可用其右键菜单中的“移动剩余部分”转到其他设备。</translation>
    </message>
    <message>
        <source>Any other of its machines</source>
        <translation>其可用的任一其他设备</translation>
    </message>
    <message>
        <source>%1, where it is</source>
        <translation>%1（当前设备）</translation>
    </message>
    <message>
        <source>%1, not in its routing</source>
        <translation>%1（不在工艺路线中）</translation>
    </message>
    <message>
        <source>Split %1</source>
        <translation>拆分 %1</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>拆分</translation>
    </message>
    <message>
        <source>&amp;Even lots</source>
        <translation>均分批次数(&amp;E)</translation>
    </message>
    <message>
        <source>Or &amp;quantities</source>
        <translation>或各批数量(&amp;Q)</translation>
    </message>
    <message>
        <source>The whole quantity is %1. Separate quantities with semicolons; what is left over becomes a further lot.</source>
        <translation>总数量为 %1。各数量之间用分号分隔；余下的成为另一个批次。</translation>
    </message>
    <message>
        <source>It is too large for one load. The fewest lots that fit: %L1.</source>
        <translation>数量超出一个炉次的容量。最少需要的批次数：%L1。</translation>
    </message>
    <message>
        <source>The lots start where the order stood. Improve then lets them overlap, or run side by side.</source>
        <translation>各批次从订单原来的位置开始。随后“改进”可让它们重叠或并行加工。</translation>
    </message>
    <message>
        <source>All lots</source>
        <translation>所有批次</translation>
    </message>
    <message>
        <source>The selected lots</source>
        <translation>所选批次</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 和 %2</translation>
    </message>
    <message>
        <source>Join Lots of %1</source>
        <translation>合并 %1 的批次</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>&amp;Lots</source>
        <translation>批次(&amp;L)</translation>
    </message>
    <message>
        <source>Move the Rest of %1</source>
        <translation>移动 %1 的剩余部分</translation>
    </message>
    <message>
        <source>Work &amp;done (%)</source>
        <translation>已完成百分比(&amp;D)</translation>
    </message>
    <message>
        <source>Pieces &amp;done, of %1</source>
        <translation>已完成件数，共 %1(&amp;D)</translation>
    </message>
    <message>
        <source>The operation ends here, and the finished pieces go on. The rest becomes a lot with a new setup.</source>
        <translation>该工序到此结束，已完成的工件继续流转。剩余部分成为一个批次，需要重新准备。</translation>
    </message>
    <message>
        <source>%1: quantity %2.</source>
        <translation>%1：数量 %2。</translation>
    </message>
    <message>
        <source>%1: quantity %2, complete %3.</source>
        <translation>%1：数量 %2，完工 %3。</translation>
    </message>
    <message>
        <source>Further lots: %L1.</source>
        <translation>其他批次：%L1。</translation>
    </message>
    <message>
        <source>Operations that take each lot as long as the whole order: %1.</source>
        <translation>每个批次耗时与整个订单相同的工序：%1。</translation>
    </message>
    <message>
        <source>%1 cannot be split: %2.</source>
        <translation>无法拆分 %1：%2。</translation>
    </message>
    <message>
        <source>What has begun stays with %1, and the lots go on from there.</source>
        <translation>已开始的工序留在 %1，各批次从其后继续。</translation>
    </message>
    <message>
        <source>%1 is still too large for a load.</source>
        <translation>%1 仍超出一个炉次的容量。</translation>
    </message>
    <message>
        <source>The lots cannot be joined: %1.</source>
        <translation>无法合并批次：%1。</translation>
    </message>
    <message>
        <source>They go on together from operation %1.</source>
        <translation>它们从工序 %1 起一同流转。</translation>
    </message>
    <message>
        <source>The latest of their due dates holds.</source>
        <translation>以其中最晚的交期为准。</translation>
    </message>
    <message>
        <source>The rest of %1 cannot be moved: %2.</source>
        <translation>无法移动 %1 的剩余部分：%2。</translation>
    </message>
    <message>
        <source>The whole load ends, and has to run again.</source>
        <translation>整个炉次结束，需要重新加工。</translation>
    </message>
    <message>
        <source>The rest runs on %1 from %2 until %3.</source>
        <translation>剩余部分在 %1 上加工，从 %2 到 %3。</translation>
    </message>
    <message>
        <source>Warning for %1: %2.</source>
        <translation>%1 的警告：%2。</translation>
    </message>
    <message>
        <source>It joins %1. The load then holds %2.</source>
        <translation>与 %1 同炉。该炉次的装载量将为 %2。</translation>
    </message>
    <message>
        <source>It leaves its load, and runs alone.</source>
        <translation>它将离开原炉次，单独加工。</translation>
    </message>
    <message>
        <source>%1 cannot be added: %2.</source>
        <translation>%1 不能加入：%2。</translation>
    </message>
    <message>
        <source>%1 is on an unlimited machine, which has no queue.</source>
        <translation>%1 位于不限容量的设备上，没有排队顺序。</translation>
    </message>
    <message>
        <source>Loads: %L1</source>
        <translation>炉次数：%L1</translation>
    </message>
    <message>
        <source>Room taken</source>
        <translation>占用容量</translation>
    </message>
    <message>
        <source>Going out: %L1 · Due back: %L2</source>
        <translation>发出：%L1 · 应返回：%L2</translation>
    </message>
    <message>
        <source>Nothing goes out or is due back in this period.</source>
        <translation>此时段内没有发出或应返回的工件。</translation>
    </message>
    <message>
        <source>Due back</source>
        <translation>应返回</translation>
    </message>
    <message>
        <source>Goes out</source>
        <translation>发出</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>空格键</translation>
    </message>
    <message>
        <source>Open or close a load</source>
        <translation>展开或收起炉次</translation>
    </message>
    <message>
        <source>S, J, Shift+M</source>
        <translation>S、J、Shift+M</translation>
    </message>
    <message>
        <source>Split into lots; join lots; move the rest of running work</source>
        <translation>拆分为批次；合并批次；移动加工中工序的剩余部分</translation>
    </message>
    <message>
        <source>Weighted late orders</source>
        <translation>加权延期订单</translation>
    </message>
    <message>
        <source>Fewest late orders</source>
        <translation>延期订单最少</translation>
    </message>
    <message>
        <source>%1 more weight of late orders</source>
        <translation>延期订单权重多 %1</translation>
    </message>
    <message>
        <source>%1 less weight of late orders</source>
        <translation>延期订单权重少 %1</translation>
    </message>
</context>
<context>
    <name>gantry::TradeOffTable</name>
    <message>
        <source>Table of the trade-offs</source>
        <translation>权衡表</translation>
    </message>
    <message>
        <source>No schedule is within these limits.</source>
        <translation>没有符合这些限制的排程。</translation>
    </message>
    <message>
        <source>Each schedule gets a row here.</source>
        <translation>每个排程在此占一行。</translation>
    </message>
</context>
<context>
    <name>gantry::TradeOffsPage</name>
    <message>
        <source>Runs</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Which runs are shown</source>
        <translation>显示哪些方案</translation>
    </message>
    <message>
        <source>Export Trade-offs</source>
        <translation>导出权衡</translation>
    </message>
    <message>
        <source>Plots and Table as PDF</source>
        <translation>图和表（PDF）</translation>
    </message>
    <message>
        <source>Plots as PNG</source>
        <translation>图（PNG）</translation>
    </message>
    <message>
        <source>Table as CSV</source>
        <translation>表格（CSV）</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Reset the view</source>
        <translation>重置视图</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1 trade-offs</source>
        <translation>%1 权衡</translation>
    </message>
    <message>
        <source>%1 found no schedule. Problems, on the Schedule page, says why.</source>
        <translation>%1 未找到排程。原因见“排程”页的“问题”。</translation>
    </message>
    <message>
        <source>Schedules: %L1</source>
        <translation>排程：%L1</translation>
    </message>
    <message>
        <source>Within the limits: %L1 of %L2</source>
        <translation>符合限制：%L1 / %L2</translation>
    </message>
    <message>
        <source>Save the plots or the table as a file</source>
        <translation>将图或表保存为文件</translation>
    </message>
    <message>
        <source>Less is better</source>
        <translation>越小越好</translation>
    </message>
    <message>
        <source>Drag to turn</source>
        <translation>拖动可旋转</translation>
    </message>
</context>
<context>
    <name>gantry::ViewChoices</name>
    <message>
        <source>Ro&amp;ws</source>
        <translation>行(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Colour</source>
        <translation>颜色(&amp;C)</translation>
    </message>
    <message>
        <source>By &amp;Machine</source>
        <translation>按设备(&amp;M)</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>By &amp;Order</source>
        <translation>按订单(&amp;O)</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Colour by order</source>
        <translation>按订单着色</translation>
    </message>
    <message>
        <source>By &amp;Family</source>
        <translation>按产品族(&amp;F)</translation>
    </message>
    <message>
        <source>Colour by family</source>
        <translation>按产品族着色</translation>
    </message>
    <message>
        <source>By &amp;Lateness</source>
        <translation>按延期(&amp;L)</translation>
    </message>
    <message>
        <source>Colour by lateness</source>
        <translation>按延期着色</translation>
    </message>
    <message>
        <source>By &amp;Slack</source>
        <translation>按时间余量(&amp;S)</translation>
    </message>
    <message>
        <source>Colour by slack</source>
        <translation>按时间余量着色</translation>
    </message>
    <message>
        <source>Critical &amp;Path</source>
        <translation>关键路径(&amp;P)</translation>
    </message>
    <message>
        <source>What &amp;Moved</source>
        <translation>变动情况(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Legend</source>
        <translation>图例(&amp;L)</translation>
    </message>
    <message>
        <source>Critical path: the operations that decide when the schedule ends</source>
        <translation>关键路径：决定排程何时结束的工序</translation>
    </message>
    <message>
        <source>What moved since the schedule that this one was made from</source>
        <translation>相对于其来源排程的变动</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>By &amp;Person and Tool</source>
        <translation>按人员和工装(&amp;P)</translation>
    </message>
    <message>
        <source>People and tools</source>
        <translation>人员和工装</translation>
    </message>
    <message>
        <source>Machines &amp;and People</source>
        <translation>设备和人员(&amp;A)</translation>
    </message>
    <message>
        <source>Machines and people</source>
        <translation>设备和人员</translation>
    </message>
</context>
<context>
    <name>gantry::WelcomePage</name>
    <message>
        <source>Try an example</source>
        <translation>试用示例</translation>
    </message>
    <message>
        <source>Your plans</source>
        <translation>您的计划</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>新建计划</translation>
    </message>
    <message>
        <source>Type or paste your machines and orders</source>
        <translation>输入或粘贴您的设备和订单</translation>
    </message>
    <message>
        <source>Import a spreadsheet…</source>
        <translation>导入电子表格…</translation>
    </message>
    <message>
        <source>Orders and routings from Excel or your ERP system</source>
        <translation>来自 Excel 或 ERP 系统的订单和工艺路线</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>A Gantry plan or a benchmark instance; or drop it here</source>
        <translation>Gantry 计划或基准算例；也可拖放到此处</translation>
    </message>
    <message>
        <source>Files that you open will be listed here.</source>
        <translation>您打开过的文件会列在这里。</translation>
    </message>
</context>
<context>
    <name>gantry::WindowKeeper</name>
    <message>
        <source>Switch to %1 now?</source>
        <translation>现在切换到 %1 吗？</translation>
    </message>
    <message>
        <source>The plan and its runs stay open, with your unsaved changes.
A search stops, and the steps to undo and the results of an experiment are cleared.</source>
        <translation>计划及其方案保持打开，未保存的更改也会保留。
正在进行的搜索将停止，撤销记录和实验结果将被清除。</translation>
    </message>
    <message>
        <source>Switch &amp;Now</source>
        <translation>立即切换(&amp;N)</translation>
    </message>
    <message>
        <source>At the Next &amp;Start</source>
        <translation>下次启动时(&amp;S)</translation>
    </message>
</context>
<context>
    <name>gantry::Workspace</name>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>排程</translation>
    </message>
    <message>
        <source>Trade-offs</source>
        <translation>权衡</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Experiments</source>
        <translation>实验</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Looking for a first schedule…</source>
        <translation>正在寻找第一个排程…</translation>
    </message>
    <message>
        <source>This run found no schedule. Problems, below, says why.</source>
        <translation>此次优化未找到排程。原因见下方的“问题”。</translation>
    </message>
    <message>
        <source>Press Optimise to make a schedule for this plan.</source>
        <translation>按“优化”为此计划生成排程。</translation>
    </message>
    <message>
        <source>The plan has errors, which are listed under Problems.</source>
        <translation>计划有错误，已列在“问题”中。</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A desktop scheduler for job shops.</source>
        <translation>面向作业车间的桌面排程软件。</translation>
    </message>
    <message>
        <source>The plan to open.</source>
        <translation>要打开的计划。</translation>
    </message>
    <message>
        <source>The language for this start: one of %1.</source>
        <translation>本次启动使用的语言：%1。</translation>
    </message>
    <message>
        <source>--language must be one of %1.</source>
        <translation>--language 必须是下列之一：%1。</translation>
    </message>
    <message>
        <source>There is no display for the window. gantry-cli needs none.</source>
        <translation>没有可用于显示窗口的显示器。gantry-cli 不需要显示器。</translation>
    </message>
</context>
</TS>
