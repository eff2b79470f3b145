name: TEST UNDER MASK
operation: test_under_mask
rule: >-
  The mask selects bits of the byte, and their state sets the condition code. The byte is accessed even when
  the mask is zero.
cc: {0: selected bits all zero or mask zero, 1: selected bits mixed, 3: selected bits all one}
restricted: []
instructions:
  TM:  {opcode: 91, format: SI, facility: base, operands: [S1 in mem u8 always, I2 in imm u8]}
  TMY: {opcode: EB51, format: SIY, facility: long-disp, operands: [S1 in mem u8 always, I2 in imm u8]}
examples:
  - {insn: TM, in: [0xFB, 0xC3], cc: 3}
  - {insn: TM, in: [0xB9, 0xC3], cc: 1}
  - {insn: TM, in: [0x3C, 0xC3], cc: 0}
