name: ROTATE THEN AND SELECTED BITS
operation: rotate_then_and
rule: >-
  The second operand is rotated left by I5, and its bits I3 through I4, wrapping from 63 to 0, are combined by
  AND with those of the first. Only those bits count for the condition code. When bit 0 of I3 is one, the
  first operand stays as it is.
cc: {0: selected bits zero, 1: selected bits not zero}
restricted: []
instructions:
  RNSBG: {opcode: EC54, format: RIE-f, facility: general-ext,
          operands: [R1 inout gr u64, R2 in gr u64,
                     I3 in field u8 reserved=0x40, I4 in field u8 reserved=0xC0, I5 in field u8]}
examples:
  - {insn: RNSBG, in: [0x10F0F, 0xF3C, 48, 63, 8], out: [0x10C00], cc: 1}
  - {insn: RNSBG, in: [0x10F0F, 0xF3C, 0xB0, 63, 8], out: [0x10F0F], cc: 1}
