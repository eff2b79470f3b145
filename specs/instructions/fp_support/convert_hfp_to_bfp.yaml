name: CONVERT HFP TO BFP
operation: convert_hfp_to_bfp
rule: >-
  The operand is rounded by M3, and keeps its sign. No IEEE exception is recognized.
computes: copy
cc: {0: source zero, 1: source less than zero, 2: source greater than zero, 3: overflow}
restricted: [constrained, without-f]
instructions:
  TBEDR: {opcode: B350, format: RRF-e, facility: base,
          operands: [R1 out fpr b32, M3 in field hfp-rounding, R2 in fpr h64]}
  TBDR:  {opcode: B351, format: RRF-e, facility: base, cc: [0, 1, 2],
          operands: [R1 out fpr b64, M3 in field hfp-rounding, R2 in fpr h64]}
examples:
  - {insn: TBEDR, in: [0, 0xC118000000000000], out: [0xBFC00000], cc: 1}
  - {insn: TBEDR, in: [4, 0x7F10000000000000], out: [0x7F800000], cc: 3}
