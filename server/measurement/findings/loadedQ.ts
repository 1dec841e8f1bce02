import { EVERYTHING, warning } from './finding';

export const loadedQ = warning('loaded-q', EVERYTHING, {
  meaning: "A sweep between two probes has only S21, so Q is the loaded Q, with the ports' 50 Ω in it.",
  remedy: 'Save all four S parameters, or move the probes apart.',
  check({ card, sweeps }) {
    if (!card || !sweeps.wiring.isLoaded) return null;
    return "There is only S21, so this is the loaded Q: the ports' 50 Ω are part of the loss. For the card's own Q, save all four S parameters, or move the probes apart until Q stops rising.";
  },
});
