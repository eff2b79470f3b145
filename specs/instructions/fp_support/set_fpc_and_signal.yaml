name: LOAD FPC AND SIGNAL and SET FPC AND SIGNAL
operation: set_fpc_and_signal
rule: >-
  The operand replaces the FPC, but the old flags are ORed in. The leftmost old flag whose new mask is one then
  traps.
family: dfp
exceptions:
  - {pic: 0x06, check: fpc-fields, ending: suppressed, when: the BFP rounding mode would be 4 or 5 or 6}
  - {pic: 0x07, dxc: 0x83, check: simulated, ending: completed, when: the flag that traps is invalid}
  - {pic: 0x07, dxc: 0x43, check: simulated, ending: completed, when: the flag that traps is divide}
  - {pic: 0x07, dxc: 0x23, check: simulated, ending: completed, when: the flag that traps is overflow without inexact}
  - {pic: 0x07, dxc: 0x2B, check: simulated, ending: completed, when: the flag that traps is overflow with inexact}
  - {pic: 0x07, dxc: 0x13, check: simulated, ending: completed, when: the flag that traps is underflow without inexact}
  - {pic: 0x07, dxc: 0x1B, check: simulated, ending: completed, when: the flag that traps is underflow with inexact}
  - {pic: 0x07, dxc: 0x0B, check: simulated, ending: completed, when: the flag that traps is inexact}
  - {pic: 0x07, dxc: 0x07, check: simulated, ending: completed, when: the flag that traps is quantum}
restricted: [constrained, without-f]
instructions:
  LFAS:  {opcode: B2BD, format: S, facility: fp-support,
          operands: [S2 in mem u32 invalid=0x03030088 later=0x04040074,
                     FPC inout fpc u32 reserved=0x03030088 later=0x04040074]}
  SFASR: {opcode: B385, format: RRE, facility: fp-support,
          operands: [R1 in gr u32 invalid=0x03030088 later=0x04040074,
                     FPC inout fpc u32 reserved=0x03030088 later=0x04040074]}
examples:
  - {insn: SFASR, in: [0x28400001, 0x00280002], then: {pic: 7, dxc: 0x2B, fpc: 0x28682B01}}
