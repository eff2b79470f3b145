name: LOAD LENGTHENED (DFP)
operation: ieee_change_length
rule: >-
  The operand is loaded in a longer format, with the same quantum. A payload gains zeros at the left.
family: dfp
signals: [invalid]
restricted: [constrained, without-f]
instructions:
  LDETR: {opcode: B3D4, format: RRF-d, facility: dfp,
          operands: [R1 out fpr d64, R2 in fpr d32, M4 in field invalid-control]}
  LXDTR: {opcode: B3DC, format: RRF-d, facility: dfp,
          operands: [R1 out fpr d128, R2 in fpr d64, M4 in field invalid-control]}
examples:
  - {insn: LDETR, in: [0x22500001, 0], out: [0x2238000000000001]}
  - {insn: LDETR, in: [0x7E000012, 8], out: [0x7E00000000000012], then: {fpc: 0}}
