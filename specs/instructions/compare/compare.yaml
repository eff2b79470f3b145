name: COMPARE
operation: compare
rule: >-
  The operands are compared as signed numbers.
cc: {0: equal, 1: first operand low, 2: first operand high}
restricted: []
instructions:
  CR:    {opcode: 19, format: RR, facility: base, operands: [R1 in gr s32, R2 in gr s32]}
  CGR:   {opcode: B920, format: RRE, facility: zarch, operands: [R1 in gr s64, R2 in gr s64]}
  CGFR:  {opcode: B930, format: RRE, facility: zarch, operands: [R1 in gr s64, R2 in gr s32]}
  CHHR:  {opcode: B9CD, format: RRE, facility: high-word, operands: [R1 in gr s32@0, R2 in gr s32@0]}
  CHLR:  {opcode: B9DD, format: RRE, facility: high-word, operands: [R1 in gr s32@0, R2 in gr s32]}
  C:     {opcode: 59, format: RX-a, facility: base, operands: [R1 in gr s32, S2 in mem s32]}
  CY:    {opcode: E359, format: RXY-a, facility: long-disp, operands: [R1 in gr s32, S2 in mem s32]}
  CG:    {opcode: E320, format: RXY-a, facility: zarch, operands: [R1 in gr s64, S2 in mem s64]}
  CGF:   {opcode: E330, format: RXY-a, facility: zarch, operands: [R1 in gr s64, S2 in mem s32]}
  CHF:   {opcode: E3CD, format: RXY-a, facility: high-word, operands: [R1 in gr s32@0, S2 in mem s32]}
  CFI:   {opcode: C2D, format: RIL-a, facility: ext-imm, operands: [R1 in gr s32, I2 in imm s32]}
  CGFI:  {opcode: C2C, format: RIL-a, facility: ext-imm, operands: [R1 in gr s64, I2 in imm s32]}
  CIH:   {opcode: CCD, format: RIL-a, facility: high-word, operands: [R1 in gr s32@0, I2 in imm s32]}
  CRL:   {opcode: C6D, format: RIL-b, facility: general-ext, operands: [R1 in gr s32, RI2 in mem s32 aligned]}
  CGRL:  {opcode: C68, format: RIL-b, facility: general-ext, operands: [R1 in gr s64, RI2 in mem s64 aligned]}
  CGFRL: {opcode: C6C, format: RIL-b, facility: general-ext, operands: [R1 in gr s64, RI2 in mem s32 aligned]}
  CHRL:  {opcode: C65, format: RIL-b, facility: general-ext, operands: [R1 in gr s32, RI2 in mem s16]}
  CGHRL: {opcode: C64, format: RIL-b, facility: general-ext, operands: [R1 in gr s64, RI2 in mem s16]}
  CHHSI: {opcode: E554, format: SIL, facility: general-ext, operands: [S1 in mem s16, I2 in imm s16]}
  CGHSI: {opcode: E558, format: SIL, facility: general-ext, operands: [S1 in mem s64, I2 in imm s16]}
  CHSI:  {opcode: E55C, format: SIL, facility: general-ext, operands: [S1 in mem s32, I2 in imm s16]}
  CH:    {opcode: 49, format: RX-a, facility: base, operands: [R1 in gr s32, S2 in mem s16]}
  CHY:   {opcode: E379, format: RXY-a, facility: long-disp, operands: [R1 in gr s32, S2 in mem s16]}
  CGH:   {opcode: E334, format: RXY-a, facility: general-ext, operands: [R1 in gr s64, S2 in mem s16]}
  CHI:   {opcode: A7E, format: RI-a, facility: base, operands: [R1 in gr s32, I2 in imm s16]}
  CGHI:  {opcode: A7F, format: RI-a, facility: zarch, operands: [R1 in gr s64, I2 in imm s16]}
examples:
  - {insn: CR, in: [0x80000000, 1], cc: 1}
  - {insn: CH, in: [0xFFFF8000, 0x8000], cc: 0}
  - {insn: CGFR, in: [0xFFFFFFFF, 0xFFFFFFFF], cc: 2}
