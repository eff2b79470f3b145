name: LOAD ROUNDED (BFP)
operation: ieee_change_length
rule: >-
  The operand is rounded to a shorter format. After an overflow or underflow that traps, the result has the
  shorter precision but stays in the longer format, scaled by 2 to the 512 or 8192.
family: bfp
computes: copy
signals: [invalid, overflow, tiny, underflow, inexact]
restricted: [constrained, without-f]
instructions:
  LEDBR: {opcode: B344, format: RRF-e, facility: base, written: LEDBRA,
          operands: [R1 out fpr b32, M3 in field new-bfp-rounding, R2 in fpr b64, M4 in field new-inexact-control,
                     R1 out fpr b64]}
  LDXBR: {opcode: B345, format: RRF-e, facility: base, written: LDXBRA,
          operands: [R1 out fpr b64, M3 in field new-bfp-rounding, R2 in fpr b128, M4 in field new-inexact-control,
                     R1 out fpr b128]}
  LEXBR: {opcode: B346, format: RRF-e, facility: base, written: LEXBRA,
          operands: [R1 out fpr b32, M3 in field new-bfp-rounding, R2 in fpr b128, M4 in field new-inexact-control,
                     R1 out fpr b128]}
examples:
  - {insn: LEDBR, given: {f2: 0x12345678}, in: [0, 0x3FF0000010000001, 0], then: {f2: 0x3F80000112345678}}
  - {insn: LEDBR, given: {fpc: 0x20000000}, in: [0, 0x47F0000000000000, 0],
     then: {f2: 0x27F0000000000000, pic: 7, dxc: 0x20}}
