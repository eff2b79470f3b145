name: LOAD (floating point)
operation: move
rule: >-
  The bits are loaded unchanged. A short operand leaves the right half of the register as it is.
restricted: [constrained, without-f]
instructions:
  LER:  {opcode: 38, format: RR, facility: base, operands: [R1 out fpr u32, R2 in fpr u32]}
  LDR:  {opcode: 28, format: RR, facility: base, operands: [R1 out fpr u64, R2 in fpr u64]}
  LXR:  {opcode: B365, format: RRE, facility: base, operands: [R1 out fpr u128, R2 in fpr u128]}
  LE:   {opcode: 78, format: RX-a, facility: base, operands: [R1 out fpr u32, S2 in mem u32]}
  LEY:  {opcode: ED64, format: RXY-a, facility: long-disp, operands: [R1 out fpr u32, S2 in mem u32]}
  LD:   {opcode: 68, format: RX-a, facility: base, operands: [R1 out fpr u64, S2 in mem u64]}
  LDY:  {opcode: ED65, format: RXY-a, facility: long-disp, operands: [R1 out fpr u64, S2 in mem u64]}
  LDGR: {opcode: B3C1, format: RRE, facility: fp-support, operands: [R1 out fpr u64, R2 in gr u64]}
  LGDR: {opcode: B3CD, format: RRE, facility: fp-support, operands: [R1 out gr u64, R2 in fpr u64]}
examples:
  - {insn: LD, in: [0x7FF0000000000001], then: {f2: 0x7FF0000000000001}}
  - {insn: LE, given: {f2: 0x1111111122222222}, in: [0x7F800001], then: {f2: 0x7F80000122222222}}
