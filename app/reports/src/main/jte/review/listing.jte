@import java.util.List
@import org.wardline.reports.review.WardReview
@param String title
@param WardReview.Listing listing
<section>
  <h2>${title}</h2>
  @if(listing.rows().isEmpty())
    <p>There are none.</p>
  @else
    <div class="scroll" tabindex="0" role="region" aria-label="${title}">
      <table class="listing">
        <thead><tr>@for(String heading : listing.headings())<th scope="col">${heading}</th>@endfor</tr></thead>
        <tbody>
          @for(List<String> row : listing.rows())
            <tr>@for(String cell : row)<td><bdi>${cell}</bdi></td>@endfor</tr>
          @endfor
        </tbody>
      </table>
    </div>
  @endif
</section>
