package dev.axle.internal.linux.tree.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.axle.internal.linux.protocol.AtSpiRole;
import dev.axle.model.Role;
import org.testng.annotations.Test;

public class RoleMapperTest {
  @Test
  public void theSourcesOfARoleIncludeThoseOfItsSubroles() {
    assertThat(RoleMapper.sourcesOf(Role.BUTTON))
        .containsExactlyInAnyOrder(
            AtSpiRole.PUSH_BUTTON,
            AtSpiRole.PUSH_BUTTON_MENU,
            AtSpiRole.TOGGLE_BUTTON,
            AtSpiRole.COLUMN_HEADER,
            AtSpiRole.TABLE_COLUMN_HEADER);
  }

  @Test
  public void aSourceCountsForEachRoleThatItCanBecome() {
    assertThat(RoleMapper.sourcesOf(Role.TEXT_FIELD))
        .containsExactlyInAnyOrder(
            AtSpiRole.TEXT, AtSpiRole.ENTRY, AtSpiRole.EDITBAR, AtSpiRole.PASSWORD_TEXT);
    assertThat(RoleMapper.sourcesOf(Role.TEXT_AREA))
        .containsExactlyInAnyOrder(
            AtSpiRole.TEXT, AtSpiRole.ENTRY, AtSpiRole.EDITBAR, AtSpiRole.TERMINAL);
  }
}
