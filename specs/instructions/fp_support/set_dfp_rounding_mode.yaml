name: SET DFP ROUNDING MODE
operation: set_dfp_rounding_mode
rule: >-
  The rightmost three bits of the address become the mode.
family: dfp
restricted: [constrained, without-f]
instructions:
  SRNMT: {opcode: B2B9, format: S, facility: fp-support,
          operands: [S2 in code u3, FPC inout fpc u32 reserved=0x03030088 later=0x04040074]}
examples:
  - {insn: SRNMT, in: [5, 0x23], then: {fpc: 0x53}}
