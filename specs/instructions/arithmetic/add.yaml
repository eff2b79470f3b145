name: ADD
operation: add_signed
rule: >-
  The signed operands are added. On overflow the sum is cut to the width of the result, and still delivered.
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: overflow}
exceptions:
  - {pic: 0x08, ending: completed, when: overflow while PSW bit 20 is one}
restricted: []
instructions:
  AR:    {opcode: 1A, format: RR, facility: base, operands: [R1 inout gr s32, R2 in gr s32]}
  AGR:   {opcode: B908, format: RRE, facility: zarch, operands: [R1 inout gr s64, R2 in gr s64]}
  AGFR:  {opcode: B918, format: RRE, facility: zarch, operands: [R1 inout gr s64, R2 in gr s32]}
  ARK:   {opcode: B9F8, format: RRF-a, facility: distinct, operands: [R1 out gr s32, R2 in gr s32, R3 in gr s32]}
  AGRK:  {opcode: B9E8, format: RRF-a, facility: distinct, operands: [R1 out gr s64, R2 in gr s64, R3 in gr s64]}
  AHHHR: {opcode: B9C8, format: RRF-a, facility: high-word,
          operands: [R1 out gr s32@0, R2 in gr s32@0, R3 in gr s32@0]}
  AHHLR: {opcode: B9D8, format: RRF-a, facility: high-word, operands: [R1 out gr s32@0, R2 in gr s32@0, R3 in gr s32]}
  A:     {opcode: 5A, format: RX-a, facility: base, operands: [R1 inout gr s32, S2 in mem s32]}
  AY:    {opcode: E35A, format: RXY-a, facility: long-disp, operands: [R1 inout gr s32, S2 in mem s32]}
  AG:    {opcode: E308, format: RXY-a, facility: zarch, operands: [R1 inout gr s64, S2 in mem s64]}
  AGF:   {opcode: E318, format: RXY-a, facility: zarch, operands: [R1 inout gr s64, S2 in mem s32]}
  AH:    {opcode: 4A, format: RX-a, facility: base, operands: [R1 inout gr s32, S2 in mem s16]}
  AHY:   {opcode: E37A, format: RXY-a, facility: long-disp, operands: [R1 inout gr s32, S2 in mem s16]}
  AHI:   {opcode: A7A, format: RI-a, facility: base, operands: [R1 inout gr s32, I2 in imm s16]}
  AGHI:  {opcode: A7B, format: RI-a, facility: zarch, operands: [R1 inout gr s64, I2 in imm s16]}
  AFI:   {opcode: C29, format: RIL-a, facility: ext-imm, operands: [R1 inout gr s32, I2 in imm s32]}
  AGFI:  {opcode: C28, format: RIL-a, facility: ext-imm, operands: [R1 inout gr s64, I2 in imm s32]}
  AIH:   {opcode: CC8, format: RIL-a, facility: high-word, operands: [R1 inout gr s32@0, I2 in imm s32]}
  AHIK:  {opcode: ECD8, format: RIE-d, facility: distinct, operands: [R1 out gr s32, R3 in gr s32, I2 in imm s16]}
  AGHIK: {opcode: ECD9, format: RIE-d, facility: distinct, operands: [R1 out gr s64, R3 in gr s64, I2 in imm s16]}
  ASI:   {opcode: EB6A, format: SIY, facility: general-ext, operands: [S1 inout mem s32, I2 in imm s8],
          races: {two-cpus-interlocked: add, two-cpus-interlocked-2: add}}
  AGSI:  {opcode: EB7A, format: SIY, facility: general-ext, operands: [S1 inout mem s64, I2 in imm s8],
          races: {two-cpus-interlocked: add, two-cpus-interlocked-2: add}}
examples:
  - {insn: AGFR, in: [1, -2], out: [-1], cc: 1}
  - {insn: AGR, in: [0x8000000000000000, 0x8000000000000000], out: [0], cc: 3}
  - {insn: AH, in: [25, -2], out: [23], cc: 2}
  - {insn: AR, in: [0x7FFFFFFF, 1], given: {psw: 0x0001080180000000}, out: [0x80000000], cc: 3, then: {pic: 8}}
