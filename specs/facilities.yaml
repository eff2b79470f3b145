# Facilities, under the names that specs use. `bit` is the position in STFLE's list,
# `since` the first machine to have it, and `needs` the bits that must be one when this one is.
# `checks` names the cases of a facility that changes other instructions; `untested` says what is left out.
base:           {name: base architecture, since: z900,
                 untested: "I/O instructions run with no device. Of SIE, DIAG, PGIN, PGOUT, SIGA and STSI, little but
                            the exceptions is tested."}
n3:             {bit: 0, since: z900, name: N3 instructions}
zarch-present:  {bit: 1, since: z900, name: z/Architecture mode installed,
                 untested: No program can see it but through bit 2.}
zarch:          {bit: 2, since: z900, name: z/Architecture mode active, needs: [1]}
dat-enhance:    {bit: 3, since: z990, name: DAT enhancement}
idte-segment:   {bit: 4, since: z10, name: IDTE selective segment clearing, needs: [3],
                 untested: &speed It promises only speed.}
idte-region:    {bit: 5, since: z10, name: IDTE selective region clearing, needs: [3, 4],
                 untested: *speed}
asn-lx-reuse:   {bit: 6, since: z990, name: ASN-and-LX reuse}
stfle:          {bit: 7, since: z9, name: store facility list extended}
edat-1:         {bit: 8, since: z10, name: enhanced DAT 1,
                 checks: [large-frame]}
sense-running:  {bit: 9, since: z9, name: sense running status,
                 checks: [sense-running]}
cond-sske:      {bit: 10, since: z9, name: conditional SSKE,
                 checks: [conditional-key]}
topology:       {bit: 11, since: z10, name: configuration topology,
                 untested: &exceptions Exceptions only.}
ipte-range:     {bit: 13, since: z196, name: IPTE range,
                 checks: [page-range], untested: Its effect on the registers is disputed.}
nq-key-setting: {bit: 14, since: z196, name: nonquiescing key setting,
                 checks: [nonquiescing]}
etf-2:          {bit: 16, since: z900, name: extended translation 2}
msa:            {bit: 17, since: z990, name: message-security assist}
long-disp:      {bit: 18, since: z990, name: long displacement,
                 checks: [long-displacement]}
long-disp-fast: {bit: 19, since: z990, name: long displacement with high performance, needs: [18],
                 untested: *speed}
hfp-madd:       {bit: 20, since: z990, name: HFP multiply and add or subtract}
ext-imm:        {bit: 21, since: z9, name: extended immediate}
etf-3:          {bit: 22, since: z990, name: extended translation 3}
hfp-unnorm:     {bit: 23, since: z9, name: HFP unnormalized extension}
etf-2-enhance:  {bit: 24, since: z9, name: ETF2 enhancement,
                 checks: [test-character]}
stckf:          {bit: 25, since: z9, name: store clock fast}
parsing:        {bit: 26, since: z10, name: parsing enhancement}
mvcos:          {bit: 27, since: z9, name: move with optional specifications}
tod-steering:   {bit: 28, since: z9, name: TOD-clock steering,
                 untested: Only the query of functions is tested.}
etf-3-enhance:  {bit: 30, since: z9, name: ETF3 enhancement,
                 checks: [well-formedness]}
ectg:           {bit: 31, since: z9, name: extract CPU time}
csst:           {bit: 32, since: z9, name: compare and swap and store}
csst-2:         {bit: 33, since: z10, name: compare and swap and store 2,
                 checks: [quadword-store]}
general-ext:    {bit: 34, since: z10, name: general-instructions extension}
execute-ext:    {bit: 35, since: z10, name: execute extensions}
enh-monitor:    {bit: 36, since: z196, name: enhanced monitor,
                 checks: [enhanced-monitor], untested: The layout of its counters is disputed.}
fp-ext:         {bit: 37, since: z196, name: floating-point extension}
ibm-internal:   {bit: 39, name: assigned to IBM internal use,
                 untested: It has no public definition.}
program-params: {bit: 40, since: z10, name: set program parameters,
                 untested: What it loads shows only in sampling.}
fp-support:     {bit: 41, since: z9, name: floating-point-support enhancement}
dfp:            {bit: 42, since: z9, name: decimal floating point}
dfp-fast:       {bit: 43, since: z10, name: decimal floating point with high performance, needs: [42],
                 untested: *speed}
pfpo:           {bit: 44, since: z9, name: perform floating-point operation}
distinct:       {bit: 45, since: z196, name: distinct operands}
fast-bcr:       {bit: 45, since: z196, name: fast BCR serialization,
                 checks: [fast-serialization, two-cpus-fast]}
high-word:      {bit: 45, since: z196, name: high word}
interlocked:    {bit: 45, since: z196, name: interlocked access 1,
                 checks: [two-cpus-interlocked]}
on-condition:   {bit: 45, since: z196, name: load/store on condition}
popcount:       {bit: 45, since: z196, name: population count}
cmpsc-enhance:  {bit: 47, since: z196, name: CMPSC enhancement,
                 checks: [zero-padding]}
dfp-zoned:      {bit: 48, since: zEC12, name: DFP zoned conversion}
exec-hint:      {bit: 49, since: zEC12, name: execution hint}
load-and-trap:  {bit: 49, since: zEC12, name: load and trap}
misc-ext:       {bit: 49, since: zEC12, name: miscellaneous instruction extensions}
proc-assist:    {bit: 49, since: zEC12, name: processor assist}
constrained-tx: {bit: 50, since: zEC12, name: constrained transactional execution,
                 checks: [constrained]}
local-tlb:      {bit: 51, since: zEC12, name: local TLB clearing,
                 checks: [local-clearing]}
interlocked-2:  {bit: 52, since: zEC12, name: interlocked access 2,
                 checks: [two-cpus-interlocked-2]}
rrbm:           {bit: 66, since: z196, name: reset reference bits multiple}
cpu-counters:   {bit: 67, since: z10, name: CPU-measurement counters,
                 untested: *exceptions}
cpu-sampling:   {bit: 68, since: z10, name: CPU-measurement sampling,
                 untested: *exceptions}
tx:             {bit: 73, since: zEC12, name: transactional execution,
                 checks: [transaction, transaction-fault],
                 untested: "Aborts that a program cannot bring about, such as by an overflow or an I/O interruption."}
fetch-store:    {bit: 75, since: z196, name: access-exception fetch/store indication,
                 checks: [fetch-store]}
msa-3:          {bit: 76, since: z196, name: message-security assist extension 3,
                 checks: [protected-key]}
msa-4:          {bit: 77, since: z196, name: message-security assist extension 4}
edat-2:         {bit: 78, since: zEC12, name: enhanced DAT 2,
                 checks: [region-frame]}
