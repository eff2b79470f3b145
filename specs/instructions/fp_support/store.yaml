name: STORE (floating point)
operation: move
rule: >-
  The register, or its left half, is stored unchanged.
restricted: [constrained, without-f]
instructions:
  STE:  {opcode: 70, format: RX-a, facility: base, operands: [R1 in fpr u32, S2 out mem u32]}
  STEY: {opcode: ED66, format: RXY-a, facility: long-disp, operands: [R1 in fpr u32, S2 out mem u32]}
  STD:  {opcode: 60, format: RX-a, facility: base, operands: [R1 in fpr u64, S2 out mem u64]}
  STDY: {opcode: ED67, format: RXY-a, facility: long-disp, operands: [R1 in fpr u64, S2 out mem u64]}
examples:
  - {insn: STE, given: {f2: 0x1111111122222222}, out: [0x11111111]}
  - {insn: STD, fields: {R1: 1}, given: {c0: 0}, then: {pic: 7, dxc: 1}}
